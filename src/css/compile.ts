import { includesPosition } from "./an-plus-b.ts";
import type { Combinator, ComplexSelector, NthSelector, SelectorList, SimpleSelector } from "./ast.ts";
import { attributeTest, classTest, idTest, typeTest } from "./names-and-attributes.ts";
import { childPosition, childPositionFromEnd, positionAmong, typePosition, typePositionFromEnd } from "./positions.ts";
import { LOCAL_PSEUDO_CLASSES, pseudoFunctionTest, WALKING_PSEUDO_CLASSES } from "./pseudo-classes.ts";
import { inherited, type Question, remembered, rootOf, type Test, toNext, toParent, toPrevious } from "./query.ts";
import { adjacent, someAlong, someChild, someDescendant } from "./relations.ts";
import { parentOrHost } from "./tree.ts";

/** The parts of a compound are tried in this order. */
const enum Cost {
  Constant,
  Name,
  /** The first attribute read from an element may decode all of them. */
  Attribute,
  /** Reads a fixed number of other nodes. */
  Neighbour,
  /** Reads any number of other nodes. */
  Walk,
  Subtree,
}

interface Matcher {
  test: Test;
  cost: Cost;
}

const EXTENSION_COSTS = { name: Cost.Name, element: Cost.Attribute, tree: Cost.Subtree } as const;

const NOTHING: Matcher = { test: () => false, cost: Cost.Constant };

function cheapestFirst(matchers: Matcher[]): [tests: Test[], highest: Cost] {
  const sorted = matchers.toSorted((one, other) => one.cost - other.cost);
  return [sorted.map(({ test }) => test), sorted[sorted.length - 1].cost];
}

function allOf(matchers: Matcher[]): Matcher {
  if (matchers.includes(NOTHING)) return NOTHING;
  if (matchers.length === 1) return matchers[0];
  const [tests, cost] = cheapestFirst(matchers);
  const [first, second] = tests;
  if (tests.length === 2) return { cost, test: (element, query) => first(element, query) && second(element, query) };
  return {
    cost,
    test(element, query) {
      for (const test of tests) if (!test(element, query)) return false;
      return true;
    },
  };
}

function anyOf(matchers: Matcher[]): Matcher {
  const possible = matchers.filter((matcher) => matcher !== NOTHING);
  if (possible.length <= 1) return possible[0] ?? NOTHING;
  const [tests, cost] = cheapestFirst(possible);
  return {
    cost,
    test(element, query) {
      for (const test of tests) if (test(element, query)) return true;
      return false;
    },
  };
}

function not({ test, cost }: Matcher): Matcher {
  return { cost, test: (element, query) => !test(element, query) };
}

function compileList(list: SelectorList): Matcher {
  return anyOf(list.map(compileComplex));
}

function compileComplex(selector: ComplexSelector): Matcher {
  let matcher = NOTHING;
  for (const [index, { combinator, parts }] of selector.entries()) {
    const conditions = parts.map(compileSimple);
    if (combinator !== null) {
      // Seen from inside its shadow tree a host has no parent or siblings, so it can only be the leftmost compound.
      const host = index === 1 ? compileHostCompound(selector[0].parts) : NOTHING;
      conditions.push(anyOf([lookBack(combinator, matcher), lookBackToHost(combinator, host)]));
    }
    matcher = allOf(conditions);
  }
  return matcher;
}

/** Tests, from the element on the right of a combinator, for one on its left. */
function lookBack(combinator: Combinator, left: Matcher): Matcher {
  if (left === NOTHING) return NOTHING;
  const step = combinator === " " || combinator === ">" ? toParent : toPrevious;
  if (combinator === " " || combinator === "~") return walk(someAlong(step, left.test, left.cost < Cost.Walk), left);
  return { test: adjacent(step, left.test), cost: Math.max(Cost.Neighbour, left.cost) };
}

/** Tests, from the element on the left of a combinator, for one on its right. */
function lookAhead(combinator: Combinator | null, right: Matcher): Matcher {
  if (right === NOTHING) return NOTHING;
  if (combinator === "+") return { test: adjacent(toNext, right.test), cost: Math.max(Cost.Neighbour, right.cost) };
  if (combinator === "~") return walk(someAlong(toNext, right.test, right.cost < Cost.Walk), right);
  return { test: (combinator === ">" ? someChild : someDescendant)(right.test), cost: Cost.Subtree };
}

function walk(test: Test, inner: Matcher): Matcher {
  return { test, cost: Math.max(Cost.Walk, inner.cost) };
}

/** An argument of `:has()` is matched from left to right, so that no answer depends on which element asked. */
function compileRelative(selector: ComplexSelector): Matcher {
  let rest: Matcher[] = [];
  for (const { combinator, parts } of selector.toReversed()) {
    rest = [lookAhead(combinator, allOf([...parts.map(compileSimple), ...rest]))];
  }
  return rest[0];
}

function compileNth(selector: NthSelector): Matcher {
  const { among, fromEnd } = selector;
  let positionOf: Question<number>;
  let counted = NOTHING;
  if (among === "children") positionOf = fromEnd ? childPositionFromEnd : childPosition;
  else if (among === "type") positionOf = fromEnd ? typePositionFromEnd : typePosition;
  else {
    counted = compileList(among);
    positionOf = positionAmong(counted.test, fromEnd);
  }
  return walk((element, query) => {
    const position = positionOf(element, query);
    return position > 0 && includesPosition(selector, position);
  }, counted);
}

function matcherOf(test: Test | undefined, cost: Cost): Matcher {
  return test === undefined ? NOTHING : { test, cost };
}

function compileSimple(selector: SimpleSelector): Matcher {
  switch (selector.kind) {
    case "type":
      return { test: typeTest(selector), cost: Cost.Name };
    case "id":
      return { test: idTest(selector.name), cost: Cost.Attribute };
    case "class":
      return { test: classTest(selector.name), cost: Cost.Attribute };
    case "attribute":
      return { test: attributeTest(selector), cost: Cost.Attribute };
    case "pseudo-class":
      return LOCAL_PSEUDO_CLASSES.has(selector.name)
        ? matcherOf(LOCAL_PSEUDO_CLASSES.get(selector.name), Cost.Neighbour)
        : matcherOf(WALKING_PSEUDO_CLASSES.get(selector.name), Cost.Walk);
    case "pseudo-function":
      return matcherOf(pseudoFunctionTest(selector.name, selector.values), Cost.Walk);
    case "extension":
      return { test: selector.test, cost: EXTENSION_COSTS[selector.reads] };
    case "nth":
      return compileNth(selector);
    case "is":
    case "where":
      return compileList(selector.selectors);
    case "not":
      return not(compileList(selector.selectors));
    case "has":
      return anyOf(selector.selectors.map(compileRelative));
    case "host":
    case "host-context":
    case "pseudo-element":
      return NOTHING;
  }
}

// https://drafts.csswg.org/css-scoping-1/#host-element-in-tree
// Inside its shadow tree a host is featureless: only the selectors below can match it. Their tests are given the
// shadow root, which stands where the host does.

function lookBackToHost(combinator: Combinator, host: Matcher): Matcher {
  if (host === NOTHING || combinator === "+" || combinator === "~") return NOTHING;
  const isMatchingHost = remembered((root, query) => query.tree.host(root) !== null && host.test(root, query));
  return walk((element, query) => {
    if (combinator === ">" && query.tree.parentElement(element) !== null) return false;
    return isMatchingHost(rootOf(element, query), query);
  }, host);
}

function compileHostCompound(parts: SimpleSelector[]): Matcher {
  const host = parts.filter((part) => part.kind !== "has").map(compileHostSimple);
  if (host.length === 0 || host.includes(NOTHING)) return NOTHING;
  const contents = parts.flatMap((part) => (part.kind === "has" ? [compileHostHas(part.selectors)] : []));
  return allOf([...host, ...contents]);
}

function compileHostHas(list: SelectorList): Matcher {
  return anyOf(list.filter(([{ combinator }]) => combinator === " " || combinator === ">").map(compileRelative));
}

function compileHostList(list: SelectorList): Matcher {
  return anyOf(list.map((selector) => (selector.length === 1 ? compileHostCompound(selector[0].parts) : NOTHING)));
}

function compileHostSimple(selector: SimpleSelector): Matcher {
  switch (selector.kind) {
    case "pseudo-class":
      return selector.name === "host" ? { test: () => true, cost: Cost.Constant } : NOTHING;
    case "host":
      return onHost(compileList(selector.selectors).test);
    case "host-context": {
      const { test } = compileList(selector.selectors);
      const passes: Question<true | undefined> = (element, query) => test(element, query) || undefined;
      return onHost(inherited<boolean>(parentOrHost, passes, () => false));
    }
    case "is":
    case "where":
      return compileHostList(selector.selectors);
    case "not": {
      const excluded = compileHostList(selector.selectors);
      return excluded === NOTHING ? NOTHING : not(excluded);
    }
    default:
      return NOTHING;
  }
}

function onHost(test: Test): Matcher {
  return { test: adjacent((tree, root) => tree.host(root), test), cost: Cost.Walk };
}

export function compileSelector(list: SelectorList): Test {
  return compileList(list).test;
}
