import { asciiLowerCase } from "../chars.ts";
import type { ElementName } from "../element-name.ts";
import { MATHML_NAMESPACE } from "../namespaces.ts";
import { Kind } from "../tags.ts";
import type { TreeBuilder } from "../tree-builder.ts";

export function isAnnotationXml(name: ElementName): boolean {
  return name.localName === "annotation-xml" && name.namespace === MATHML_NAMESPACE;
}

/** Whether an `<annotation-xml>` with this `encoding` attribute is an HTML integration point. */
export function isHtmlEncoding(encoding: string | null): boolean {
  const type = asciiLowerCase(encoding ?? "");
  return type === "text/html" || type === "application/xhtml+xml";
}

/** https://html.spec.whatwg.org/multipage/parsing.html#insert-a-foreign-element */
export function insertForeignElement(builder: TreeBuilder, namespace: string | null): void {
  const token = builder.token;
  const name = token.names.foreign(token.name, namespace);
  if (token.selfClosing) {
    builder.insertEmptyElement(name);
    return;
  }
  const element = builder.insertElement(name);
  if (isAnnotationXml(name) && isHtmlEncoding(token.attribute("encoding"))) element.kinds |= Kind.HtmlIntegration;
}
