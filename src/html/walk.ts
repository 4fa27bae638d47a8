import { NodeType } from "../css/dom.ts";
import type { DocumentFragment } from "./document-fragment.ts";
import type { Element } from "./element.ts";
import type { Node } from "./node.ts";
import { type ChildNode, isElement, isShadowRoot, isText } from "./node-type.ts";

/** The node after `node` and all inside it, in tree order, within `root`. */
export function nextAfter(node: Node, root: Node): ChildNode | null {
  for (let at: Node | null = node; at !== root && at !== null; at = at.parentNode) {
    const next = at.nextSibling;
    if (next !== null) return next;
  }
  return null;
}

/** The node after `node` in tree order, within `root`. */
export function nextInTree(node: Node, root: Node): ChildNode | null {
  return node.firstChild ?? nextAfter(node, root);
}

/** The first element from `node` on among its siblings. */
export function elementFrom(node: ChildNode | null): Element | null {
  let at = node;
  while (at !== null && !isElement(at)) at = at.nextSibling;
  return at;
}

/** The first element from `node` back among its siblings. */
export function elementBackFrom(node: ChildNode | null): Element | null {
  let at = node;
  while (at !== null && !isElement(at)) at = at.previousSibling;
  return at;
}

export function childrenOf(parent: Node): ChildNode[] {
  const children: ChildNode[] = [];
  for (let child = parent.firstChild; child !== null; child = child.nextSibling) children.push(child);
  return children;
}

export function findDescendant(root: Node, accepts: (element: Element) => boolean): Element | null {
  for (let node = root.firstChild; node !== null; node = nextInTree(node, root)) {
    if (isElement(node) && accepts(node)) return node;
  }
  return null;
}

export function filterDescendants(root: Node, accepts: (element: Element) => boolean): Element[] {
  const found: Element[] = [];
  for (let node = root.firstChild; node !== null; node = nextInTree(node, root)) {
    if (isElement(node) && accepts(node)) found.push(node);
  }
  return found;
}

/** https://dom.spec.whatwg.org/#concept-child-text-content */
export function childTextOf(parent: Node): string {
  let text = "";
  for (let child = parent.firstChild; child !== null; child = child.nextSibling) if (isText(child)) text += child.data;
  return text;
}

/** https://dom.spec.whatwg.org/#concept-descendant-text-content */
export function descendantText(root: Node): string {
  let text = "";
  for (let node = root.firstChild; node !== null; node = nextInTree(node, root)) {
    if (isText(node)) text += node.data;
  }
  return text;
}

export function rootOf(node: Node, composed: boolean): Node {
  let root = node;
  for (;;) {
    const parent = root.parentNode ?? (composed && isShadowRoot(root) ? root.host : null);
    if (parent === null) return root;
    root = parent;
  }
}

/** A node's parent, or the element whose shadow root or template content it is. */
export function parentOrHost(node: Node): Node | null {
  return node.parentNode ?? (node.nodeType === NodeType.DocumentFragment ? (node as DocumentFragment).$$host : null);
}
