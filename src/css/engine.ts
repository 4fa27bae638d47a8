import { compileSelector } from "./compile.ts";
import { parseSelector, SELECTOR_LIMITS } from "./grammar.ts";
import { Query, type Test } from "./query.ts";
import { following, type Tree } from "./tree.ts";

const MAX_CACHED_SELECTORS = 1_000;

/** Answers selector queries on one kind of tree. Each method throws a `SyntaxError` for an invalid selector. */
export class SelectorEngine<E extends object, P extends object> {
  private readonly tree: Tree<E, P>;
  private readonly cache = new Map<string, Test>();
  private cachedLength = 0;

  constructor(tree: Tree<E, P>) {
    this.tree = tree;
  }

  /** The descendants of `root` that match, in tree order. */
  selectAll(root: E | P, selector: string): E[] {
    return this.select(root, selector, Number.POSITIVE_INFINITY);
  }

  selectFirst(root: E | P, selector: string): E | null {
    return this.select(root, selector, 1)[0] ?? null;
  }

  matches(element: E, selector: string): boolean {
    return this.compile(selector)(element, new Query(this.tree, element));
  }

  closest(element: E, selector: string): E | null {
    const test = this.compile(selector);
    const query = new Query(this.tree, element);
    let candidate: E | null = element;
    while (candidate !== null && !test(candidate, query)) candidate = this.tree.parentElement(candidate);
    return candidate;
  }

  private select(root: E | P, selector: string, limit: number): E[] {
    const { tree } = this;
    const test = this.compile(selector);
    const query = new Query(tree, root);
    const found: E[] = [];
    for (
      let element = tree.firstElement(root);
      element !== null;
      element = following(tree, element, root) as E | null
    ) {
      if (test(element, query) && found.push(element) === limit) break;
    }
    return found;
  }

  private compile(selector: string): Test {
    let test = this.cache.get(selector);
    if (test === undefined) {
      test = compileSelector(parseSelector(selector));
      this.remember(selector, test);
    }
    return test;
  }

  /** The cache is bounded in entries and in total length, and drops its oldest entries first. */
  private remember(selector: string, test: Test): void {
    this.cache.set(selector, test);
    this.cachedLength += selector.length;
    for (const oldest of this.cache.keys()) {
      if (this.cache.size <= MAX_CACHED_SELECTORS && this.cachedLength <= SELECTOR_LIMITS.length) break;
      this.cache.delete(oldest);
      this.cachedLength -= oldest.length;
    }
  }
}
