import { changesOf } from "./changes.ts";
import { hooksOf } from "./hooks.ts";
import type { Node } from "./node.ts";
import type { ChildNode } from "./node-type.ts";
import type { ParentNode } from "./parent-node.ts";

/** A node's links, which are plain fields, as the few functions that may write them see them. */
export interface Links {
  parentNode: ParentNode | null;
  previousSibling: ChildNode | null;
  nextSibling: ChildNode | null;
  firstChild: ChildNode | null;
  lastChild: ChildNode | null;
}

/** Puts a parentless node in front of `before`, or last. Every insertion outside the parser ends here. */
export function link(node: ChildNode, parent: ParentNode, before: ChildNode | null): void {
  const links: Links = node;
  const previous = before === null ? parent.lastChild : before.previousSibling;
  links.parentNode = parent;
  links.previousSibling = previous;
  links.nextSibling = before;
  if (previous === null) (parent as Links).firstChild = node;
  else (previous as Links).nextSibling = node;
  if (before === null) (parent as Links).lastChild = node;
  else (before as Links).previousSibling = node;

  const extras = parent.$$extras;
  extras?.nodeCursor?.inserted(node);
  extras?.elementCursor?.inserted(node);
  changesOf(parent).childMoved(node);
  hooksOf(parent)?.inserted(node, parent);
}

/** `link` for a tree that nobody has seen yet, so that there is no cache to tell. */
export function append(node: ChildNode, parent: ParentNode): void {
  const previous = parent.lastChild;
  (node as Links).parentNode = parent;
  (node as Links).previousSibling = previous;
  if (previous === null) (parent as Links).firstChild = node;
  else (previous as Links).nextSibling = node;
  (parent as Links).lastChild = node;
}

/** Takes a node from its parent, if it has one. Every removal ends here. */
export function unlink(node: Node): void {
  const { parentNode: parent, previousSibling: previous, nextSibling: next } = node;
  if (parent === null) return;
  const changes = changesOf(parent);
  const extras = parent.$$extras;
  changes.beforeRemoval(node);
  extras?.nodeCursor?.removing(node);
  extras?.elementCursor?.removing(node);

  if (previous === null) (parent as Links).firstChild = next;
  else (previous as Links).nextSibling = next;
  if (next === null) (parent as Links).lastChild = previous;
  else (next as Links).previousSibling = previous;
  const links: Links = node;
  links.parentNode = null;
  links.previousSibling = null;
  links.nextSibling = null;
  changes.childMoved(node);
  hooksOf(parent)?.removed(node as ChildNode, parent, previous, next);
}

export function unlinkChildren(parent: ParentNode): void {
  while (parent.firstChild !== null) unlink(parent.firstChild);
}
