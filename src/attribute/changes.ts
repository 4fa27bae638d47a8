import { inherited } from "../dom/build/inherited.ts";
import { isElement } from "../dom/kinds.ts";

/** The elements that a batch of mutations concerns. */
export interface Changes {
  /** Those that left their place, even if they have one again. */
  readonly removed: Element[];
  /** Those that arrived, or on which a defined attribute was set or removed. */
  readonly touched: Element[];
}

/** The elements that match, of `top` and its descendants, in tree order. */
export function matchesFrom(top: ParentNode, selector: string): Element[] {
  const inside = Array.from(top.querySelectorAll(selector));
  return isElement(top) && inherited(top, "matches").call(top, selector) ? [top, ...inside] : inside;
}

function matchesInSubtrees(nodes: ReadonlySet<Node>, selector: string): Element[] {
  // A tree that is built in place has a record for each node. Searching under each would take quadratic time.
  const tops = [...nodes].filter((node) => isElement(node) && !nodes.has(node.parentNode as Node));
  return tops.flatMap((top) => matchesFrom(top as Element, selector));
}

/** Looks only inside the subtrees that came or went, for the elements that `selector` matches. */
export function changesIn(records: readonly MutationRecord[], selector: string): Changes {
  const removed = new Set<Node>();
  const added = new Set<Node>();
  const edited: Element[] = [];
  for (const record of records) {
    if (record.type === "attributes") edited.push(record.target as Element);
    for (const node of record.removedNodes) removed.add(node);
    for (const node of record.addedNodes) added.add(node);
  }
  return {
    removed: matchesInSubtrees(removed, selector),
    touched: [...matchesInSubtrees(added, selector), ...edited],
  };
}
