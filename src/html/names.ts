import { XML_NAMESPACE, XMLNS_NAMESPACE } from "../parser/namespaces.ts";
import { fail } from "./errors.ts";

// https://dom.spec.whatwg.org/#namespaces
const VALID_NAMES = {
  element: /^(?:[A-Za-z][^\0\t\n\f\r />]*|[:_\x80-\uffff][\w.:\x80-\uffff-]*)$/,
  attribute: /^[^\0\t\n\f\r /=>]+$/,
  prefix: /^[^\0\t\n\f\r />]+$/,
  doctype: /^[^\0\t\n\f\r >]*$/,
  // https://www.w3.org/TR/xml/#NT-Name
  "processing instruction":
    /^(?![\u0300-\u036f\d.\xb7\u203f\u2040-])[\w.:\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u037f-\u1fff\u200c-\u200d\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}-]+$/u,
};

/** Returns the name as a string, or throws if markup could not hold it. */
export function checkName(given: string, kind: keyof typeof VALID_NAMES): string {
  const name = String(given);
  if (!VALID_NAMES[kind].test(name)) {
    fail("InvalidCharacterError", `${JSON.stringify(name)} is not a valid ${kind} name: markup could not hold it.`);
  }
  return name;
}

export interface NamespacedName {
  readonly namespace: string | null;
  readonly prefix: string | null;
  readonly localName: string;
}

/** https://dom.spec.whatwg.org/#validate-and-extract */
export function splitName(given: string | null, qualifiedName: string, kind: "element" | "attribute"): NamespacedName {
  const namespace = given ? String(given) : null;
  const name = String(qualifiedName);
  const colon = name.indexOf(":");
  const prefix = colon === -1 ? null : checkName(name.slice(0, colon), "prefix");
  const localName = checkName(name.slice(colon + 1), kind);

  const isXmlns = (prefix ?? localName) === "xmlns";
  if (prefix !== null && namespace === null) fail("NamespaceError", `"${name}" has a prefix, so it needs a namespace.`);
  if (prefix === "xml" && namespace !== XML_NAMESPACE) {
    fail("NamespaceError", `The prefix "xml" needs the namespace ${XML_NAMESPACE}.`);
  }
  if (isXmlns !== (namespace === XMLNS_NAMESPACE)) {
    fail("NamespaceError", `"xmlns" and the namespace ${XMLNS_NAMESPACE} go only with each other.`);
  }
  return { namespace, prefix, localName };
}

const RESERVED_NAMES = /^(annotation-xml|color-profile|font-face(-src|-uri|-format|-name)?|missing-glyph)$/;

/** https://html.spec.whatwg.org/multipage/custom-elements.html#valid-custom-element-name */
export function isCustomElementName(name: string): boolean {
  return /^[a-z][^A-Z]*$/.test(name) && name.includes("-") && !RESERVED_NAMES.test(name);
}
