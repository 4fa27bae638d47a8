import { NodeType } from "../css/dom.ts";
import { HTML_NAMESPACE } from "../parser/namespaces.ts";
import type { Attr } from "./attr.ts";
import type { Comment, ProcessingInstruction, Text } from "./character-data.ts";
import type { Document } from "./document.ts";
import type { DocumentFragment, ShadowRoot } from "./document-fragment.ts";
import type { DocumentType } from "./document-type.ts";
import type { Element } from "./element.ts";
import type { Node } from "./node.ts";

/** Any node that can have a parent. Testing `nodeType` narrows it. */
export type ChildNode = Element | Text | Comment | ProcessingInstruction | DocumentType;

/** Any node at all. */
export type AnyNode = ChildNode | Attr | Document | DocumentFragment;

/** A constant and not a getter: in a window nodes have many shapes, and each test of the type would be a call. */
export function setNodeType(Class: { prototype: object }, value: number): void {
  Object.defineProperty(Class.prototype, "nodeType", { value, configurable: true });
}

// The classes import the algorithms, so the algorithms tell nodes apart by these and not by `instanceof`.

export function isElement(node: Node): node is Element {
  return node.nodeType === NodeType.Element;
}

export function isText(node: Node): node is Text {
  return node.nodeType === NodeType.Text;
}

export function isAttr(node: Node): node is Attr {
  return node.nodeType === NodeType.Attribute;
}

export function isShadowRoot(node: Node): node is ShadowRoot {
  return node.nodeType === NodeType.DocumentFragment && (node as Partial<ShadowRoot>).mode !== undefined;
}

/** Whether a node is the HTML element of this name. */
export function isHtmlElement(node: Node, localName: string): boolean {
  return isElement(node) && node.$$name.localName === localName && node.$$name.namespace === HTML_NAMESPACE;
}
