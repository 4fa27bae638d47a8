import { cached } from "./cache.ts";
import { compileSelector } from "./compile.ts";
import { parseSelector } from "./grammar.ts";
import { Query } from "./query.ts";
import { following, type Tree } from "./tree.ts";

/** Answers selector queries on one kind of tree. Each method throws a `SyntaxError` for an invalid selector. */
export class SelectorEngine<E extends object, P extends object> {
  private readonly tree: Tree<E, P>;
  private readonly compile = cached((selector) => compileSelector(parseSelector(selector)));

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
}
