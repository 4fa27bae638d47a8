import { NodeType } from "../css/dom.ts";
import { adopt } from "./adopt.ts";
import { checkNode, isOurNode } from "./errors.ts";
import { finishChange } from "./hooks.ts";
import { link, unlink, unlinkChildren } from "./links.ts";
import type { Node } from "./node.ts";
import type { ChildNode } from "./node-type.ts";
import type { ParentNode } from "./parent-node.ts";
import { checkChild, checkInsertion, Replacing } from "./validity.ts";

/** Inserts a node, or a fragment's children, without checks. https://dom.spec.whatwg.org/#concept-node-insert */
export function insert(node: Node, parent: ParentNode, before: ChildNode | null): void {
  if (node.nodeType === NodeType.DocumentFragment) {
    while (node.firstChild !== null) insert(node.firstChild, parent, before);
    return;
  }
  adopt(node, parent.$$origin.document);
  link(node as ChildNode, parent, before);
}

/** https://dom.spec.whatwg.org/#concept-node-pre-insert */
export function preInsert(node: Node, parent: Node, before: Node | null): void {
  checkInsertion(node, parent, before, Replacing.Nothing);
  insert(node, parent, before === node ? node.nextSibling : (before as ChildNode | null));
  finishChange();
}

/** https://dom.spec.whatwg.org/#concept-node-replace */
export function replace(child: Node, node: Node, parent: Node): void {
  checkNode(child);
  checkInsertion(node, parent, child, Replacing.Child);
  const before = child.nextSibling === node ? node.nextSibling : child.nextSibling;
  unlink(node);
  unlink(child);
  insert(node, parent, before);
  finishChange();
}

/** https://dom.spec.whatwg.org/#concept-node-replace-all */
export function replaceAll(node: Node | null, parent: ParentNode): void {
  unlinkChildren(parent);
  if (node !== null) insert(node, parent, null);
  finishChange();
}

export function remove(node: Node): void {
  unlink(node);
  finishChange();
}

/** https://dom.spec.whatwg.org/#concept-node-pre-remove */
export function preRemove(child: Node, parent: Node): void {
  checkNode(child);
  checkChild(child, parent);
  remove(child);
}

/** One node for the arguments of `append` and its like. https://dom.spec.whatwg.org/#convert-nodes-into-a-node */
export function toNode(items: readonly (Node | string)[], near: Node): Node {
  const document = near.$$origin.document;
  const nodes = items.map((item) => {
    // Another DOM's node would otherwise turn into the text "[object HTMLDivElement]".
    if (typeof item === "object" && item !== null && "nodeType" in item) checkNode(item);
    return isOurNode(item) ? item : document.createTextNode(item);
  });
  if (nodes.length === 1) return nodes[0];
  const fragment = document.createDocumentFragment();
  for (const node of nodes) {
    checkInsertion(node, fragment, null, Replacing.Nothing);
    insert(node, fragment, null);
  }
  return fragment;
}

/** The nearest sibling on one side that is not about to move. */
function stayingSibling(
  node: Node,
  side: "previousSibling" | "nextSibling",
  items: readonly (Node | string)[],
): ChildNode | null {
  const moving = new Set(items);
  let sibling = node[side];
  while (sibling !== null && moving.has(sibling)) sibling = sibling[side];
  return sibling;
}

export function insertItemsBefore(child: Node, items: readonly (Node | string)[]): void {
  const parent = child.parentNode;
  if (parent === null) return;
  const previous = stayingSibling(child, "previousSibling", items);
  const node = toNode(items, child);
  preInsert(node, parent, previous === null ? parent.firstChild : previous.nextSibling);
}

export function insertItemsAfter(child: Node, items: readonly (Node | string)[]): void {
  const parent = child.parentNode;
  if (parent === null) return;
  const next = stayingSibling(child, "nextSibling", items);
  preInsert(toNode(items, child), parent, next);
}

export function replaceWithItems(child: Node, items: readonly (Node | string)[]): void {
  const parent = child.parentNode;
  if (parent === null) return;
  const next = stayingSibling(child, "nextSibling", items);
  const node = toNode(items, child);
  if (child.parentNode === parent) replace(child, node, parent);
  else preInsert(node, parent, next);
}
