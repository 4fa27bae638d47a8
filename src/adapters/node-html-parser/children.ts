import type { HTMLElement } from "./html-element.ts";
import type { Node } from "./node.ts";
import { Removals } from "./removals.ts";

/** From this many children on, removing one at a time would be noticeably quadratic. */
const LONG_LIST = 256;

/**
 * Gives `parent` a new array without `child`, so that a loop over the old one can go on. For a long list, the new
 * array is not made until someone looks, by which time a loop has removed all that it was going to.
 */
export function takeOut(parent: HTMLElement, child: Node): void {
  const removals = Removals.of(parent) ?? (parent.childNodes.length < LONG_LIST ? undefined : new Removals(parent));
  if (removals) removals.add(child);
  else parent.childNodes = parent.childNodes.filter((each) => each !== child);
}

/** Like `takeOut`, for a node that may not be a child at all. Returns whether it was. */
export function takeOutIfThere(parent: HTMLElement, node: Node): boolean {
  // While removals wait, looking at the array would settle them, so the node's own word is taken.
  const isThere = (Removals.of(parent) !== undefined && node.parentNode === parent) || parent.childNodes.includes(node);
  takeOut(parent, node);
  return isThere;
}

export function setParent(nodes: readonly Node[], parent: HTMLElement | null): void {
  for (const node of nodes) node.parentNode = parent;
}

/** Inserts into the array that `parent` has, without spreading, which fails on a long list. */
export function insertAt(parent: HTMLElement, index: number, nodes: readonly Node[]): void {
  const children = parent.childNodes;
  setParent(nodes, parent);
  if (nodes.length === 1 && index < children.length) {
    children.splice(index, 0, nodes[0]);
    return;
  }
  const tail = children.splice(index);
  for (const node of nodes) children.push(node);
  for (const node of tail) children.push(node);
}

export function appendTo(parent: HTMLElement, nodes: readonly Node[]): void {
  const removals = Removals.of(parent);
  if (removals && removals.appendsLeft > 0) {
    setParent(nodes, parent);
    for (const node of nodes) removals.append(node);
  } else insertAt(parent, parent.childNodes.length, nodes);
}

export function replaceChildren(parent: HTMLElement, nodes: Node[]): void {
  setParent(parent.childNodes, null);
  setParent(nodes, parent);
  parent.childNodes = nodes;
}
