import type { HTMLElement } from "./html-element.ts";
import type { Node } from "./node.ts";

/** From this many children on, removing one at a time would be noticeably quadratic. */
const LONG_LIST = 256;

const pendingRemovals = new WeakMap<HTMLElement, Set<Node>>();

/**
 * Gives `parent` a new array without `child`, so that a loop over the old one can go on. For a long list, the new
 * array is not made until someone looks, by which time a loop has removed all that it was going to.
 */
export function takeOut(parent: HTMLElement, child: Node): void {
  if (pendingRemovals.get(parent)?.add(child)) return;
  const children = parent.childNodes;
  if (children.length < LONG_LIST) {
    parent.childNodes = children.filter((each) => each !== child);
    return;
  }

  const removed = new Set([child]);
  const snapshot = children.slice();
  const settle = (value: Node[]): Node[] => {
    pendingRemovals.delete(parent);
    Object.defineProperty(parent, "childNodes", { value, writable: true });
    return value;
  };
  pendingRemovals.set(parent, removed);
  Object.defineProperty(parent, "childNodes", {
    get: () => settle(snapshot.filter((each) => !removed.has(each))),
    set: settle,
  });
}

/** Like `takeOut`, for a node that may not be a child at all. Returns whether it was. */
export function takeOutIfThere(parent: HTMLElement, node: Node): boolean {
  // While removals wait, looking at the array would settle them, so the node's own word is taken.
  const isThere = (pendingRemovals.has(parent) && node.parentNode === parent) || parent.childNodes.includes(node);
  takeOut(parent, node);
  return isThere;
}

export function setParent(nodes: readonly Node[], parent: HTMLElement | null): void {
  for (const node of nodes) node.parentNode = parent;
}

/** Inserts into the array that `parent` has, without spreading, which fails on a long list. */
export function insertAt(parent: HTMLElement, index: number, nodes: readonly Node[]): void {
  const children = parent.childNodes;
  const tail = children.splice(index);
  for (const node of nodes) children.push(node);
  for (const node of tail) children.push(node);
  setParent(nodes, parent);
}

export function replaceChildren(parent: HTMLElement, nodes: Node[]): void {
  setParent(parent.childNodes, null);
  setParent(nodes, parent);
  parent.childNodes = nodes;
}
