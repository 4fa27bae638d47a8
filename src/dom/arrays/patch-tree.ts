import { arrange } from "./arrange.ts";
import { addItems, type Item, type Parent } from "./items.ts";
import { type Child, create, LAST } from "./nodes.ts";
import { pair } from "./pair.ts";
import { type Pending, patchAttributes, type Target } from "./patch-attributes.ts";

function patchNode(node: Target, item: Item, isKept: unknown, pending: Pending): void {
  const last = node[LAST];
  const { tag, children, text } = item;
  node[LAST] = item;
  if (text && isKept && node.data !== text) node.data = text;
  if (!children || pending.isSame?.(item, last)) return;
  // What no patch put there is the element's own business. At first sight, only a custom element has any.
  const isTakenOver = isKept && !last && !node.connectedCallback;
  patchAttributes(node, item, last, isTakenOver, pending);
  if (isTakenOver || children.length || last?.children?.length) {
    pending.push(() =>
      patchChildren(tag === "template" ? (node.content as DocumentFragment) : node, children, pending),
    );
  }
}

function patchChildren(parent: Parent, children: readonly unknown[], pending: Pending): void {
  const items = addItems([], children, parent);
  let nodes: Child[] = [];
  // Most parents keep their children from one patch to the next, and need no search.
  let isSettled = true;
  for (let node: Child | null = parent.firstChild; node; node = node.nextSibling) {
    const last = node[LAST];
    const item = items[nodes.push(node) - 1];
    isSettled &&= item && last?.id === item.id && last?.tag === item.tag;
  }
  let kept: (Child | undefined)[] = nodes;
  if (!isSettled || nodes.length < items.length) {
    const old = nodes;
    kept = old.length ? pair(parent, old, items) : old;
    nodes = items.map((item, index) => kept[index] ?? create(parent, item));
    // New nodes are filled before they are inserted, so that a custom element is whole when it connects.
    pending.push(() => arrange(parent, old, nodes));
  }
  for (let index = items.length; index--; ) patchNode(nodes[index] as Target, items[index], kept[index], pending);
}

/** Compares every node with its item, unless `pending` comes with a way to tell what needs no look. */
export function patchTree(parent: Parent, arrays: readonly unknown[], pending: Pending): void {
  patchChildren(parent, arrays, pending);
  while (pending.length) pending.pop()?.();
}
