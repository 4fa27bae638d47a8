import { type DomElement, type DomParent, hostOf } from "../css/dom.ts";

/**
 * Sorts elements of one tree, with a shadow root's contents before its host's children. It visits only their ancestors
 * and the children of those; a sort by comparison would climb the tree for every pair.
 * https://dom.spec.whatwg.org/#concept-shadow-including-tree-order
 */
export function inTreeOrder(elements: ReadonlySet<DomElement>): DomElement[] {
  const onTheWay = new Set<DomParent>();
  const pending: DomParent[] = [];
  for (const element of elements) {
    for (let node: DomParent | null = element; node !== null && !onTheWay.has(node); ) {
      onTheWay.add(node);
      const parent: DomParent | null = node.parentNode ?? hostOf(node);
      if (parent === null) pending.push(node);
      node = parent;
    }
  }

  const shadowOf = new Map<DomParent | null, DomParent>();
  // Not `shadowRoot`, which is null where the search began inside a closed one.
  for (const node of onTheWay) shadowOf.set(hostOf(node), node);

  const sorted: DomElement[] = [];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (elements.has(node as DomElement)) sorted.push(node as DomElement);
    const shadow = shadowOf.get(node);
    const children: DomParent[] = shadow ? [shadow] : [];
    for (let child = node.firstElementChild; child !== null; child = child.nextElementSibling) {
      if (onTheWay.has(child)) children.push(child);
    }
    for (const child of children.reverse()) pending.push(child);
  }
  return sorted;
}
