// `--base`: rewrites the addresses in a page's attributes, so that every output form has them absolute.
import type { Document, Element } from "../html/index.ts";
import { HTML_NAMESPACE } from "../parser/namespaces.ts";
import { resolveUrl } from "./resolve-url.ts";

/** https://html.spec.whatwg.org/multipage/indices.html#attributes-3, with the obsolete ones that old pages have. */
const ELEMENTS_BY_ATTRIBUTE = new Map([
  ["href", ["a", "area", "link", "image", "use", "script", "feImage"]],
  ["xlink:href", ["a", "image", "use", "script", "feImage"]],
  ["src", ["audio", "embed", "frame", "iframe", "img", "input", "script", "source", "track", "video"]],
  ["srcset", ["img", "source"]],
  ["imagesrcset", ["link"]],
  ["action", ["form"]],
  ["formaction", ["button", "input"]],
  ["poster", ["video"]],
  ["data", ["object"]],
  ["cite", ["blockquote", "del", "ins", "q"]],
  ["ping", ["a", "area"]],
  ["longdesc", ["frame", "iframe", "img"]],
  ["background", ["body", "table", "thead", "tbody", "tfoot", "tr", "td", "th"]],
  ["manifest", ["html"]],
]);

// https://html.spec.whatwg.org/multipage/images.html#parsing-a-srcset-attribute
// An address runs to the next white space, so it may hold commas. Only those at its end separate candidates.
const IMAGE_CANDIDATE = /([^\t\n\f\r ,](?:[^\t\n\f\r ]*[^\t\n\f\r ,])?)((?:[^,(]+|\([^)]*\)?)*)/g;
const SPACE_SEPARATED = /[^\t\n\f\r ]+/g;

type Resolve = (address: string) => string;

/** Whether the address names nothing outside the page, and would if it were resolved. */
function staysAsWritten(element: Element, name: string, value: string): boolean {
  if (name.endsWith("href") && (element.localName === "a" || element.localName === "area")) return false;
  // An empty `src` loads nothing, and <use href="#icon"> means this document whatever the base.
  return value.trim() === "" || (element.namespaceURI !== HTML_NAMESPACE && value.startsWith("#"));
}

function rewrite(name: string, value: string, resolve: Resolve): string {
  if (name === "ping") return value.replace(SPACE_SEPARATED, resolve);
  if (!name.endsWith("srcset")) return resolve(value);
  return value.replace(IMAGE_CANDIDATE, (_, address: string, descriptors: string) => resolve(address) + descriptors);
}

/** Includes the contents of templates, which are printed with them, and of shadow roots, which locators enter. */
function* allElements(document: Document): Generator<Element> {
  const roots: Pick<Document, "querySelectorAll">[] = [document];
  for (const root of roots) {
    for (const element of root.querySelectorAll("*")) {
      yield element;
      if (element.localName === "template" && element.content) roots.push(element.content);
      if (element.shadowRoot) roots.push(element.shadowRoot);
    }
  }
}

// https://html.spec.whatwg.org/multipage/semantics.html#frozen-base-url
function applyBaseElement(document: Document, pageUrl: string): string {
  const element = [...document.querySelectorAll("base[href]")].find((base) => base.namespaceURI === HTML_NAMESPACE);
  if (!element) return pageUrl;
  const url = resolveUrl(element.getAttribute("href") ?? "", pageUrl, document.characterSet);
  if (url === null || url.protocol === "data:" || url.protocol === "javascript:") return pageUrl;
  element.setAttribute("href", url.href);
  return url.href;
}

/** `pageUrl` is where the page came from. Its own `<base href>` counts, and an invalid address stays as it is. */
export function makeLinksAbsolute(document: Document, pageUrl: string): void {
  const base = applyBaseElement(document, pageUrl);
  const resolve: Resolve = (address) => resolveUrl(address, base, document.characterSet)?.href ?? address;

  for (const element of allElements(document)) {
    for (const attribute of element.attributes) {
      const { name, value } = attribute;
      if (ELEMENTS_BY_ATTRIBUTE.get(name)?.includes(element.localName) && !staysAsWritten(element, name, value)) {
        attribute.value = rewrite(name, value, resolve);
      }
    }
  }
}
