// The five forms of expectation, for `createAssert`, `toHaveMatch` and `tagwright check` alike.
import type { DomElement, DomParent } from "../css/dom.ts";
import { locateAll } from "../selector/locate.ts";
import { explainNothingFound } from "./nothing-found.ts";
import { listPlaces, placeOf } from "./places.ts";
import { matchCount, show, showDifference, typeTagOf } from "./wording.ts";

/** Attributes by name, compared with `==`. `null` means that the attribute is absent. */
export type ExpectedAttributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

/**
 * What should hold of a locator's matches: there is one (`true`), there is none (`false`), their number, the first
 * one's `textContent`, or attributes that all of them have.
 */
export type Expectation = boolean | number | string | ExpectedAttributes;

export interface Verdict {
  readonly pass: boolean;
  /** What should have held, in selectron-test's words. */
  readonly claim: string;
  readonly actual: unknown;
  readonly expected: unknown;
  /** The element to look at first. */
  readonly element: DomElement | undefined;
  /** Every element that has a part in a failure, where there can be several. */
  readonly culprits?: readonly DomElement[];
  /** What was found and where. A function, since a pass seldom needs it. */
  readonly explain: () => string;
}

interface Search {
  readonly root: DomParent;
  readonly locator: string;
  readonly matches: readonly DomElement[];
}

function explainMatches({ root, locator, matches }: Search): string {
  if (matches.length === 0) return explainNothingFound(root, locator);
  return `Found ${matchCount(matches.length)}: ${listPlaces(matches)}.`;
}

function judgeExistence(search: Search, expected: boolean): Verdict {
  const actual = search.matches.length > 0;
  const claim = `'${search.locator}' ${expected ? "exists" : "does not exist"}`;
  const explain = () => explainMatches(search);
  return {
    pass: actual === expected,
    claim,
    actual,
    expected,
    element: search.matches[0],
    culprits: search.matches,
    explain,
  };
}

function judgeCount(search: Search, expected: number): Verdict {
  const { locator, matches } = search;
  const actual = matches.length;
  const claim = `'${locator}' has ${expected} instances`;
  // The first that is one too many, if any is.
  const element = matches[expected] ?? matches[0];
  const explain = () => explainMatches(search);
  return { pass: actual === expected, claim, actual, expected, element, culprits: matches, explain };
}

function judgeText(search: Search, expected: string): Verdict {
  const element = search.matches.at(0);
  const actual = element?.textContent ?? null;
  const explain = (): string => {
    if (element === undefined || actual === null) return explainMatches(search);
    const sentence = `The text of ${placeOf(element)} is ${showDifference(actual, expected)}.`;
    const onlySpaceDiffers = actual !== expected && actual.replace(/\s/g, "") === expected.replace(/\s/g, "");
    return onlySpaceDiffers ? `${sentence} Only white space differs.` : sentence;
  };
  const claim = `'${search.locator}' equals ${expected} in text`;
  return { pass: actual === expected, claim, actual, expected, element, explain };
}

function judgeAttributes(search: Search, attributes: ExpectedAttributes): Verdict {
  const { locator, matches } = search;
  const existence = judgeExistence(search, true);
  const entries = Object.entries(attributes);
  if (!existence.pass || entries.length === 0) return existence;

  const phrase = ([name, value]: (typeof entries)[number]) => `attribute ${name} with value ${value}`;
  for (const [name, expected] of entries) {
    // biome-ignore lint/suspicious/noDoubleEquals: selectron-test's comparison, by which 2 matches "2".
    const culprits = matches.filter((match) => match.getAttribute(name) != expected);
    const [element, ...others] = culprits;
    if (element === undefined) continue;
    const actual = element.getAttribute(name);
    const explain = (): string => {
      const found = actual === null ? `no attribute ${name}` : `${name}=${show(actual)}`;
      return `${placeOf(element)} has ${found}.${others.length > 0 ? ` Also wrong: ${listPlaces(others)}.` : ""}`;
    };
    const claim = `${locator} has ${phrase([name, expected])}`;
    return { pass: false, claim, actual, expected, element, culprits, explain };
  }
  return { ...existence, claim: `${locator} has ${entries.map(phrase).join(" and ")}` };
}

// Anything else would be read as an object with no attributes, and pass.
function checkExpectation(expected: unknown): void {
  const type = typeTagOf(expected);
  if (type === "Number" && !(Number.isInteger(expected) && (expected as number) >= 0)) {
    throw new TypeError(`A count of matches is a whole number, 0 or more, but got ${expected}.`);
  }
  if (!["Boolean", "Number", "String", "Object"].includes(type)) {
    throw new TypeError(`Expected true, false, a count, a text or an object of attributes, but got ${type}.`);
  }
  for (const [name, value] of type === "Object" ? Object.entries(expected as object) : []) {
    if (Object(value) !== value) continue;
    throw new TypeError(`Expected a string, a number or null for the attribute ${name}, but got ${typeTagOf(value)}.`);
  }
}

export function judge(root: DomParent, locator: string, expected: Expectation = true): Verdict {
  checkExpectation(expected);
  const search: Search = { root, locator, matches: locateAll(root, locator) };
  if (typeof expected === "boolean") return judgeExistence(search, expected);
  if (typeof expected === "number") return judgeCount(search, expected);
  if (typeof expected === "string") return judgeText(search, expected);
  return judgeAttributes(search, expected);
}
