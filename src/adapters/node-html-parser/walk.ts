import type { HTMLElement } from "./html-element.ts";
import type { Node } from "./node.ts";
import { isElement } from "./node-type.ts";

export const enum Visit {
  Enter,
  Skip,
  Stop,
}

/**
 * Visits `nodes` and what is inside them in tree order, and calls `leave` for each element that it entered. It goes by
 * `childNodes` alone, which users may have changed without setting `parentNode`.
 */
export function walk(
  nodes: readonly Node[],
  visit: (node: Node) => Visit,
  leave?: (element: HTMLElement) => void,
): void {
  const lists: (readonly Node[])[] = [];
  const positions: number[] = [];
  let list = nodes;
  let index = 0;
  for (;;) {
    if (index < list.length) {
      const node = list[index];
      const choice = visit(node);
      if (choice === Visit.Stop) return;
      if (choice === Visit.Enter && isElement(node)) {
        lists.push(list);
        positions.push(index);
        list = node.childNodes;
        index = 0;
      } else index++;
    } else if (lists.length > 0) {
      list = lists.pop() as Node[];
      index = positions.pop() as number;
      leave?.(list[index] as HTMLElement);
      index++;
    } else return;
  }
}

/** The elements among and inside `nodes` that pass, up to `limit` of them. */
export function findElements(
  nodes: readonly Node[],
  accepts: (element: HTMLElement) => boolean,
  limit: number = Number.POSITIVE_INFINITY,
): HTMLElement[] {
  const found: HTMLElement[] = [];
  // Every search runs this loop, so it does not go through `walk`, which would call back for each text node too.
  const lists: (readonly Node[])[] = [nodes];
  const positions: number[] = [0];
  while (lists.length > 0) {
    let list = lists.pop() as Node[];
    let index = positions.pop() as number;
    while (index < list.length) {
      const node = list[index++];
      if (!isElement(node)) continue;
      if (accepts(node) && found.push(node) === limit) return found;
      if (index < list.length) {
        lists.push(list);
        positions.push(index);
      }
      list = node.childNodes;
      index = 0;
    }
  }
  return found;
}

/** The first element from an index on, in steps of 1 or -1. */
export function elementFrom(nodes: readonly Node[], start: number, step: 1 | -1): HTMLElement | undefined {
  for (let index = start; index >= 0 && index < nodes.length; index += step) {
    const node = nodes[index];
    if (isElement(node)) return node;
  }
  return undefined;
}
