import { type DomElement, type DomParent, NodeType } from "../../css/dom.ts";
import { matches, memberOf, selectAll } from "../members.ts";

/** Each query costs a pass over the page at most, so this bounds the work for one element. */
const MOST_QUERIES = 64;
/** Trying a selector on a few known rivals rules most out, for less than a query costs. */
const RIVALS_TRIED = 12;

/** What one CSS step of a locator searches: a parent and its shadow root. It tells whether a selector is unique there. */
export class Scope {
  readonly #parents: DomParent[];
  readonly #found = new Map<string, ArrayLike<DomElement>>();
  readonly element: DomElement;

  constructor(parent: DomParent, element: DomElement) {
    const isElement = memberOf(parent, "nodeType") === NodeType.Element;
    const shadowRoot = isElement ? memberOf(parent as DomElement, "shadowRoot") : null;
    this.#parents = shadowRoot ? [parent, shadowRoot] : [parent];
    this.element = element;
  }

  get isSpent(): boolean {
    return this.#found.size >= MOST_QUERIES;
  }

  find(selector: string): ArrayLike<DomElement> {
    let found = this.#found.get(selector);
    if (found === undefined) {
      found = this.#query(selector);
      this.#found.set(selector, found);
    }
    return found;
  }

  isAlone(selector: string): boolean {
    const found = this.find(selector);
    return found.length === 1 && found[0] === this.element;
  }

  /** The first selector that finds the element alone. All are narrower than `wider`. */
  firstAlone(selectors: Iterable<string>, wider: string): string | undefined {
    const rivals = this.#someRivals(wider);
    for (const selector of selectors) {
      if (this.isSpent) break;
      if (!isMatchedByAny(rivals, selector) && this.isAlone(selector)) return selector;
    }
    return undefined;
  }

  /** Those next to the element in the page, since they share most with it. */
  #someRivals(selector: string): DomElement[] {
    if (this.isSpent) return [];
    const found = this.find(selector);
    const start = Math.max(0, Array.prototype.indexOf.call(found, this.element) - RIVALS_TRIED / 2);
    const near: DomElement[] = Array.prototype.slice.call(found, start, start + RIVALS_TRIED);
    return near.filter((each) => each !== this.element);
  }

  #query(selector: string): ArrayLike<DomElement> {
    try {
      if (this.#parents.length === 1) return selectAll(this.#parents[0], selector);
      return this.#parents.flatMap((parent) => Array.from(selectAll(parent, selector)));
    } catch {
      // jsdom refuses some valid selectors. Such a one is no use to this caller.
      return [];
    }
  }
}

function isMatchedByAny(elements: readonly DomElement[], selector: string): boolean {
  try {
    return elements.some((element) => matches(element, selector));
  } catch {
    return true;
  }
}
