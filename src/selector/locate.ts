import type { DomParent, ElementIn } from "../css/dom.ts";
import { searchAll, searchFirst } from "./search.ts";
import { checkRoot, parseLocator } from "./validate.ts";

/**
 * The first element inside `root` that a locator finds, or `null`. A locator is CSS, `role=…`, or several of those
 * joined by ` >> `. An invalid one throws a `SyntaxError`.
 */
export function locate<Root extends DomParent>(root: Root, locator: string): ElementIn<Root> | null {
  checkRoot(root, "locate");
  return searchFirst(root, parseLocator(root, locator)) as ElementIn<Root> | null;
}

/** Every element inside `root` that a locator finds, once each and in tree order. */
export function locateAll<Root extends DomParent>(root: Root, locator: string): ElementIn<Root>[] {
  checkRoot(root, "locateAll");
  return searchAll(root, parseLocator(root, locator)) as ElementIn<Root>[];
}
