import { NodeType } from "../css/dom.ts";
import { XML_NAMESPACE, XMLNS_NAMESPACE } from "../parser/namespaces.ts";
import type { Element } from "./element.ts";
import type { Node } from "./node.ts";
import type { AnyNode } from "./node-type.ts";

function firstElementToAsk(node: AnyNode): Element | null {
  if (node.nodeType === NodeType.Element) return node;
  if (node.nodeType === NodeType.Document) return node.documentElement;
  return node.nodeType === NodeType.Attribute ? node.ownerElement : node.parentElement;
}

/** https://dom.spec.whatwg.org/#locate-a-namespace */
export function locateNamespace(node: Node, prefix: string | null): string | null {
  for (let element = firstElementToAsk(node as AnyNode); element !== null; element = element.parentElement) {
    if (prefix === "xml") return XML_NAMESPACE;
    if (prefix === "xmlns") return XMLNS_NAMESPACE;
    if (element.namespaceURI !== null && element.prefix === prefix) return element.namespaceURI;
    const declared = element.getAttributeNS(XMLNS_NAMESPACE, prefix ?? "xmlns");
    if (declared !== null) return declared || null;
  }
  return null;
}

/** https://dom.spec.whatwg.org/#locate-a-namespace-prefix */
export function locatePrefix(node: Node, namespace: string): string | null {
  for (let element = firstElementToAsk(node as AnyNode); element !== null; element = element.parentElement) {
    if (element.namespaceURI === namespace && element.prefix !== null) return element.prefix;
    const declaration = element.$$attributeList.find(({ prefix, value }) => prefix === "xmlns" && value === namespace);
    if (declaration !== undefined) return declaration.localName;
  }
  return null;
}
