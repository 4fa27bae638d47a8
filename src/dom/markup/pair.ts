// Finds what became of a template's elements in a tree that was rendered from it, and may have been changed since.
import { inherited } from "../build/inherited.ts";
import { elementsInside } from "./hooks.ts";
import { type Look, likeness, lookOf, spellHooks } from "./likeness.ts";
import { LISTENER } from "./listeners.ts";
import { REFERENCE } from "./references.ts";

type Pair = readonly [written: Element, rendered: Element];

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
}

/** Pairs siblings that are all still there as written, in whatever order. Otherwise returns `null`. */
function pairUnchanged(written: Look[], rendered: Look[]): Pair[] | null {
  // With more siblings than were written, an exact twin may be one of the added ones.
  if (written.length !== rendered.length) return null;
  const twins = groupBy(rendered.toReversed(), (look) => look.whole);
  const pairs: Pair[] = [];
  for (const { element, whole } of written) {
    const twin = twins.get(whole)?.pop();
    if (!twin) return null;
    pairs.push([element, twin.element]);
  }
  return pairs;
}

/** Pairs siblings in order, for the greatest total likeness: a weighted longest common subsequence. */
function pairInOrder(written: Look[], rendered: Look[]): Pair[] {
  // best[w][r] is the most that the siblings from w and from r on can score.
  const best = Array.from({ length: written.length + 1 }, () => new Uint32Array(rendered.length + 1));
  for (let w = written.length - 1; w >= 0; w--) {
    for (let r = rendered.length - 1; r >= 0; r--) {
      best[w][r] = Math.max(likeness(written[w], rendered[r]) + best[w + 1][r + 1], best[w + 1][r], best[w][r + 1]);
    }
  }
  const pairs: Pair[] = [];
  for (let w = 0, r = 0; w < written.length && r < rendered.length; ) {
    const score = likeness(written[w], rendered[r]);
    if (score > 0 && best[w][r] === score + best[w + 1][r + 1])
      pairs.push([written[w++].element, rendered[r++].element]);
    else if (best[w][r] === best[w][r + 1]) r++;
    else w++;
  }
  return pairs;
}

/** Maps each element of `template` to its counterpart in `root`. One that was removed has no entry. */
export function pairElements(template: ParentNode, root: ParentNode): Map<Element, Element> {
  const partners = new Map<Element, Element>();
  const taken = new Set<Element>();
  const unexplored: (readonly [ParentNode, ParentNode])[] = [[template, root]];
  const isFree = (element: Element): boolean => !partners.has(element) && !taken.has(element);
  const freeChildren = (parent: ParentNode): Look[] =>
    Array.from(inherited(parent, "children")).filter(isFree).map(lookOf);

  function join(pair: Pair): void {
    partners.set(...pair);
    taken.add(pair[1]);
    unexplored.push(pair);
  }

  function pairDescendants(): void {
    for (let parents = unexplored.pop(); parents; parents = unexplored.pop()) {
      const written = freeChildren(parents[0]);
      if (written.length === 0) continue;
      const rendered = freeChildren(parents[1]);
      (pairUnchanged(written, rendered) ?? pairInOrder(written, rendered)).forEach(join);
    }
  }

  /** Pairs, wherever they are, the free elements that are alone in having their key. An empty key pairs nothing. */
  function pairUnique(keyOf: (element: Element) => string): void {
    const written = groupBy(elementsInside(template).filter(isFree), keyOf);
    written.delete("");
    if (written.size === 0) return;
    const rendered = groupBy(elementsInside(root).filter(isFree), keyOf);
    for (const [key, elements] of written) {
      const candidates = rendered.get(key);
      if (elements.length === 1 && candidates?.length === 1) join([elements[0], candidates[0]]);
    }
  }

  // Surest first: hooks that are still written, ids, places, and then the looks of what was moved or wrapped.
  pairUnique((element) => spellHooks(element, REFERENCE));
  pairUnique((element) => spellHooks(element, LISTENER));
  pairUnique((element) => (element.hasAttribute("id") ? `${element.localName}#${element.getAttribute("id")}` : ""));
  pairDescendants();
  pairUnique((element) => lookOf(element).whole);
  pairDescendants();
  pairUnique((element) => {
    const { traits, outside } = lookOf(element);
    return traits.length > 0 ? outside : "";
  });
  pairDescendants();
  return partners;
}
