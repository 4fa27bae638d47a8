import type { Item } from "./items.ts";
import { type Child, LAST } from "./nodes.ts";

const tagOf = (node: Child): string => node[LAST]?.tag ?? node.localName ?? node.nodeName;

/** Finds among `old` the node for each item, if there is one, and removes those that no item takes. */
export function pair(parent: Node, old: readonly Child[], items: readonly Item[]): (Child | undefined)[] {
  const spare = new Set(old);
  // Nodes by their id, and those without a key by their tag too. Each list has the first node last.
  const pools = new Map<unknown, Child[]>();
  for (const node of old.toReversed()) {
    for (const name of [node[LAST]?.id, node[LAST]?.attributes?.key ?? tagOf(node)]) {
      pools.get(name)?.push(node) ?? pools.set(name, [node]);
    }
  }
  const take = (name: unknown, item: Item): Child | undefined => {
    const pool = pools.get(name);
    while (pool?.length) {
      const node = pool.pop() as Child;
      if (tagOf(node) === item.tag && spare.delete(node)) return node;
    }
    return undefined;
  };
  const same = items.map((item) => take(item.id, item));
  const nodes = items.map((item, index) => same[index] ?? take(item.tag, item));
  // Not `node.remove()`: in a form, a button named "remove" hides that.
  for (const node of spare) parent.removeChild(node);
  return nodes;
}
