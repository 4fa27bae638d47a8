import type { DomElement, DomParent } from "../dom.ts";
import type { FlatTree } from "../flat-tree.ts";
import { memoized, remember } from "../remember.ts";
import { matches } from "./selectors.ts";

/** Selectors that may walk all of an element's siblings or descendants, and that mean the same in a search. */
const WALKS_FAR = /^(?!.*(:scope|&)).*(~|:nth-|-of-type|:has|:checked|valid)/is;
/** A search passes over the whole tree, so it pays only for a selector that is tried often. */
const TRIES_BEFORE_SEARCH = 200;

interface Tried {
  count: number;
  found?: ReadonlySet<DomElement>;
}

/** A `FlatTree` lasts for one call, and so does this. */
const triedByCall = new WeakMap<FlatTree, (root: DomParent) => (selector: string) => Tried>();

/** Like `matches`, but `li:nth-child(odd)` on each item of a long list does not count them all again. */
export function matchesInTree(element: DomElement, selector: string, tree: FlatTree): boolean | undefined {
  const root = tree.rootOf(element);
  const tried = remember(triedByCall, tree, () => memoized(() => memoized((): Tried => ({ count: 0 }))))(root)(
    selector,
  );
  if (tried.found && root !== element) return tried.found.has(element);
  const answer = matches(element, selector);
  if (answer !== undefined && ++tried.count === TRIES_BEFORE_SEARCH && WALKS_FAR.test(selector))
    tried.found = new Set(Array.from(root.querySelectorAll(selector)));
  return answer;
}
