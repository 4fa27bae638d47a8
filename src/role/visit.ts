import { type DomElement, type DomParent, isElement } from "../css/dom.ts";
import type { FlatTree } from "../css/flat-tree.ts";

/** Visits the elements inside `root` in the order in which they are shown, until `visit` returns true. */
export function visitElements(
  root: DomParent,
  tree: Pick<FlatTree, "childrenOf">,
  visit: (element: DomElement) => boolean,
): void {
  const pending = tree.childrenOf(root).reverse();
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (!isElement(node)) continue;
    if (visit(node)) return;
    for (const child of tree.childrenOf(node).reverse()) pending.push(child);
  }
}
