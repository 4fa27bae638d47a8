import type { HTMLElement } from "./html-element.ts";
import type { TextNode } from "./leaves.ts";
import type { Node } from "./node.ts";

export enum NodeType {
  ELEMENT_NODE = 1,
  TEXT_NODE = 3,
  COMMENT_NODE = 8,
}

export function isElement(node: Node): node is HTMLElement {
  return node.nodeType === NodeType.ELEMENT_NODE;
}

export function isText(node: Node): node is TextNode {
  return node.nodeType === NodeType.TEXT_NODE;
}
