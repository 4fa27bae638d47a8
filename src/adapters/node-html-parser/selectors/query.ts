import { cached } from "../../../css/cache.ts";
import { compileSelector } from "../../../css/compile.ts";
import { quote } from "../../../css/errors.ts";
import { Query, type Test } from "../../../css/query.ts";
import type { Tree } from "../../../css/tree.ts";
import type { HTMLElement } from "../html-element.ts";
import type { Node } from "../node.ts";
import { findElements, Visit, walk } from "../walk.ts";
import { readSelector } from "./reader.ts";
import { deepestMatch, growsWithScope, looksSideways, Reach, spellOut, takesAnything } from "./scoping.ts";
import { type AsWrittenTree, asWrittenTree, pathTree, treeWithLeaves } from "./tree.ts";

interface Compiled {
  /** For a query on an element that has a parent. */
  readonly confined: Test;
  readonly free: Test;
  readonly unscoped: Test;
  readonly looksSideways: boolean;
  readonly takesAnything: boolean;
  readonly growsWithScope: boolean;
  readonly deepestMatch: number;
}

const compileText = cached((selector): Compiled => {
  const list = readSelector(selector);
  return {
    confined: compileSelector(spellOut(list, Reach.Confined)),
    free: compileSelector(spellOut(list, Reach.Free)),
    unscoped: compileSelector(spellOut(list, Reach.Unscoped)),
    looksSideways: looksSideways(list),
    takesAnything: takesAnything(list),
    growsWithScope: growsWithScope(list),
    deepestMatch: deepestMatch(list),
  };
});

function compile(selector: string): Compiled {
  if (typeof selector !== "string") throw new TypeError(`A selector must be a string, but this is ${typeof selector}.`);
  return compileText(selector);
}

function testWithin(scope: HTMLElement, compiled: Compiled, tree: AsWrittenTree): (node: Node) => boolean {
  const test = scope.parentNode ? compiled.confined : compiled.free;
  const query = new Query(tree as Tree, scope);
  return (node) => test(node, query);
}

/** The element and those around it, from the inside out. */
function pathFrom(element: HTMLElement): HTMLElement[] {
  const path = [element];
  for (let parent = element.parentNode; parent; parent = parent.parentNode) path.push(parent);
  return path;
}

/** Whether the search takes in the scope and its later siblings. */
function startsAt(scope: HTMLElement, compiled: Compiled): boolean {
  return compiled.looksSideways && !(compiled.takesAnything && !scope.parentNode);
}

function candidatesOf(scope: HTMLElement, compiled: Compiled): Node[] {
  if (!startsAt(scope, compiled)) return scope.childNodes;
  const siblings = scope.parentNode?.children ?? [];
  const index = siblings.indexOf(scope);
  return index === -1 ? [scope] : siblings.slice(index);
}

export function selectAll(scope: HTMLElement, selector: string): HTMLElement[] {
  const compiled = compile(selector);
  return findElements(candidatesOf(scope, compiled), testWithin(scope, compiled, asWrittenTree));
}

export function selectFirst(scope: HTMLElement, selector: string): Node | null {
  const compiled = compile(selector);
  const passes = testWithin(scope, compiled, treeWithLeaves());
  let found: Node | null = null;
  walk(candidatesOf(scope, compiled), (node) => {
    if (!passes(node)) return Visit.Enter;
    found = node;
    return Visit.Stop;
  });
  return found;
}

export function matches(element: HTMLElement, selector: string): boolean {
  return compile(selector).unscoped(element, new Query(asWrittenTree as Tree, element));
}

/** The elements that one call of `closest` may try, which is enough to ask every level of a tree 3,000 deep. */
const MOST_TRIES = 5_000_000;

/**
 * Asks each ancestor in turn for its first match on the way down to `element`. For a selector without combinators that
 * is the nearest match; the top of the tree is never one.
 */
export function closest(element: HTMLElement, selector: string): HTMLElement | null {
  const compiled = compile(selector);
  const path = pathFrom(element);
  const tree = pathTree(path);
  let triesLeft = compiled.growsWithScope ? Number.POSITIVE_INFINITY : MOST_TRIES;
  const matchBelow = (level: number): HTMLElement | undefined => {
    const below = path.slice(
      Math.max(0, level - compiled.deepestMatch),
      startsAt(path[level], compiled) ? level + 1 : level,
    );
    triesLeft -= below.length;
    if (triesLeft < 0) {
      throw new RangeError(
        `closest(${quote(selector)}) has to search again from each of ${path.length} ancestors, which takes too long. ` +
          "Use a selector without :scope, a leading combinator or a negated one, or call matches() on each parent.",
      );
    }
    return below.findLast(testWithin(path[level], compiled, tree));
  };

  // Asking every level is quadratic. Where the answers can only turn from no to yes, the first yes is bisected for.
  let found: HTMLElement | undefined;
  for (let low = 0, high = path.length - 1; low <= high; ) {
    const level = compiled.growsWithScope ? (low + high) >> 1 : low;
    const match = matchBelow(level);
    if (match === undefined) low = level + 1;
    else high = level - 1;
    found = match ?? found;
  }
  return found ?? null;
}
