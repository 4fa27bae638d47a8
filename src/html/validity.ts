import { NodeType } from "../css/dom.ts";
import { checkNode, fail, nameOf } from "./errors.ts";
import type { Node } from "./node.ts";
import { isElement, isText } from "./node-type.ts";
import type { ParentNode } from "./parent-node.ts";
import { childrenOf, parentOrHost } from "./walk.ts";

/** Which of the parent's children an insertion takes the place of. */
export const enum Replacing {
  Nothing,
  Child,
  All,
}

function refuse(message: string): never {
  fail("HierarchyRequestError", message);
}

function isAround(node: Node, inner: Node): boolean {
  // A node that holds nothing can only be around itself. Skipping the climb keeps building a deep tree linear.
  if (node.firstChild === null && node.$$extras === null) return node === inner;
  let at: Node | null = inner;
  while (at !== null && at !== node) at = parentOrHost(at);
  return at !== null;
}

/**
 * Throws unless `node` may go before, or in place of, `child`.
 *
 * https://dom.spec.whatwg.org/#concept-node-ensure-pre-insertion-validity
 */
export function checkInsertion(
  node: Node,
  parent: Node,
  child: Node | null,
  replacing: Replacing,
): asserts parent is ParentNode {
  checkNode(node);
  if (child !== null) checkNode(child);
  const { nodeType } = node;
  const parentType = parent.nodeType;
  const isDocument = parentType === NodeType.Document;
  if (!isDocument && parentType !== NodeType.Element && parentType !== NodeType.DocumentFragment) {
    refuse(`${nameOf(parent)} cannot have children.`);
  }
  if (isAround(node, parent)) refuse(`${nameOf(node)} cannot go inside itself. Insert a clone, or move it elsewhere.`);
  if (child !== null) checkChild(child, parent);
  if (nodeType === NodeType.Document) refuse("A document cannot be inserted. Insert its documentElement.");
  if (nodeType === NodeType.Attribute) refuse("An attribute cannot be a child. Use setAttributeNode().");
  if (isDocument) checkDocumentChildren(node, parent, child, replacing);
  else if (nodeType === NodeType.DocumentType) refuse("Only a document can hold a doctype.");
}

export function checkChild(child: Node, parent: Node): void {
  if (child.parentNode !== parent) fail("NotFoundError", `${nameOf(child)} is not a child of ${nameOf(parent)}.`);
}

/** A document holds at most a doctype and then an element, and no text. */
function checkDocumentChildren(node: Node, document: Node, child: Node | null, replacing: Replacing): void {
  const added = node.nodeType === NodeType.DocumentFragment ? childrenOf(node) : [node];
  if (added.some(isText)) refuse("A document cannot hold text. Put it in the body.");

  const old: Node[] = replacing === Replacing.All ? [] : childrenOf(document);
  const place = child === null ? old.length : old.indexOf(child);
  const result = [...old.slice(0, place), ...added, ...old.slice(replacing === Replacing.Child ? place + 1 : place)];
  const order = result.filter((each) => isElement(each) || each.nodeType === NodeType.DocumentType);
  const elements = order.filter(isElement).length;
  if (elements > 1) refuse("A document can hold only one element. Put others inside its documentElement.");
  if (order.length - elements > 1) refuse("A document can hold only one doctype.");
  if (order.length === 2 && isElement(order[0])) refuse("A document's doctype must come before its element.");
}
