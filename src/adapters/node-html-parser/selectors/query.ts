import { cached } from "../../../css/cache.ts";
import { compileSelector } from "../../../css/compile.ts";
import { Query, type Test } from "../../../css/query.ts";
import type { Tree } from "../../../css/tree.ts";
import type { HTMLElement } from "../html-element.ts";
import { findElements } from "../walk.ts";
import { readSelector } from "./reader.ts";
import { growsWithScope, looksSideways, spellOut } from "./scoping.ts";
import { type AsWrittenTree, asWrittenTree, pathTree } from "./tree.ts";

interface Compiled {
  /** For a query on an element that has a parent. */
  readonly confined: Test;
  readonly free: Test;
  readonly looksSideways: boolean;
  readonly growsWithScope: boolean;
}

const compileText = cached((selector): Compiled => {
  const list = readSelector(selector);
  return {
    confined: compileSelector(spellOut(list, true)),
    free: compileSelector(spellOut(list, false)),
    looksSideways: looksSideways(list),
    growsWithScope: growsWithScope(list),
  };
});

function compile(selector: string): Compiled {
  if (typeof selector !== "string") throw new TypeError(`A selector must be a string, but this is ${typeof selector}.`);
  return compileText(selector);
}

function testWithin(scope: HTMLElement, compiled: Compiled, tree: AsWrittenTree): (element: HTMLElement) => boolean {
  const test = scope.parentNode ? compiled.confined : compiled.free;
  const query = new Query(tree as Tree, scope);
  return (element) => test(element, query);
}

/** The element and those around it, from the inside out. */
function pathFrom(element: HTMLElement): HTMLElement[] {
  const path = [element];
  for (let parent = element.parentNode; parent; parent = parent.parentNode) path.push(parent);
  return path;
}

export function select(scope: HTMLElement, selector: string, limit: number): HTMLElement[] {
  const compiled = compile(selector);
  let candidates = scope.childNodes;
  if (compiled.looksSideways) {
    const siblings = scope.parentNode?.childNodes ?? [];
    const index = siblings.indexOf(scope);
    candidates = index === -1 ? [scope] : siblings.slice(index);
  }
  return findElements(candidates, testWithin(scope, compiled, asWrittenTree), limit);
}

/** Here `:scope` is the top of the tree. */
export function matches(element: HTMLElement, selector: string): boolean {
  return testWithin(pathFrom(element).at(-1) as HTMLElement, compile(selector), asWrittenTree)(element);
}

/**
 * Asks each ancestor in turn for its first match on the way down to `element`. For a selector without combinators that
 * is the nearest match; the top of the tree is never one.
 */
export function closest(element: HTMLElement, selector: string): HTMLElement | null {
  const compiled = compile(selector);
  const path = pathFrom(element);
  const tree = pathTree(path);
  const matchBelow = (level: number): HTMLElement | undefined =>
    path.slice(0, level).findLast(testWithin(path[level], compiled, tree));

  // Asking every level is quadratic, so where the answers can only turn from no to yes, the first yes is bisected for.
  let found: HTMLElement | undefined;
  for (let low = 1, high = path.length - 1; low <= high; ) {
    const level = compiled.growsWithScope ? (low + high) >> 1 : low;
    const match = matchBelow(level);
    if (match === undefined) low = level + 1;
    else high = level - 1;
    found = match ?? found;
  }
  return found ?? null;
}
