import { type DomElement, type DomNode, isElement } from "../css/dom.ts";
import { roleNamed } from "../role/aria.ts";
import { asSeen } from "../role/elements.ts";
import { getName, getRole, outline } from "../role/index.ts";
import { checkRoot, kindOf } from "../selector/validate.ts";
import { type Expectation, judge } from "./judge.ts";
import { findMismatch } from "./outline/match.ts";
import { parseOutline } from "./outline/parse.ts";
import { placeOf } from "./places.ts";
import { show, typeTagOf } from "./wording.ts";

/** The matchers as `expect(…)` offers them. Extend Vitest's or Jest's `Matchers` interface with this one. */
export interface TagwrightMatchers<Result = void> {
  /** Something inside matches the locator; or nothing does, or this many, or with this text or these attributes. */
  toHaveMatch(locator: string, expected?: Expectation): Result;
  /** The element has this role, be it implicit or given. */
  toHaveRole(role: string): Result;
  /** The element's accessible name is this string, or matches this regular expression. */
  toHaveAccessibleName(name: string | RegExp): Result;
  /** The accessibility tree holds this outline, which is written as Playwright's aria snapshots are. */
  toMatchOutline(yaml: string): Result;
}

interface MatcherResult {
  pass: boolean;
  message: () => string;
}

type Matchers = {
  [Name in keyof TagwrightMatchers]: (received: unknown, ...args: Parameters<TagwrightMatchers[Name]>) => MatcherResult;
};

const MOST_OUTLINE_LINES = 200;

// Misuse throws. As a failed match, it would pass under `.not`.
function checkElement(received: unknown, matcher: string): asserts received is DomElement {
  if (received && isElement(received as DomNode)) return;
  throw new TypeError(`${matcher} needs an element, but got ${kindOf(received)}.`);
}

function checkString(value: unknown, need: string): void {
  if (typeof value !== "string") throw new TypeError(`${need}, but got ${kindOf(value)}.`);
}

function excerpt(yaml: string): string {
  if (yaml === "") return "Its outline is empty.";
  const lines = yaml.split("\n");
  const rest = lines.length > MOST_OUTLINE_LINES ? [`… and ${lines.length - MOST_OUTLINE_LINES} more lines`] : [];
  return ["Its outline is:", ...lines.slice(0, MOST_OUTLINE_LINES), ...rest].join("\n  ");
}

/** A message is asked for after a pass only under `.not`, so `pass` says which way to word it. */
function result(pass: boolean, node: DomNode, claim: string, found: () => string): MatcherResult {
  return { pass, message: () => `Expected ${placeOf(node)} ${pass ? "not " : ""}to ${claim}.\n${found()}` };
}

/** For `expect.extend` in Vitest and Jest. */
export const matchers: Matchers = {
  toHaveMatch(received, locator, expected) {
    checkRoot(received, "toHaveMatch");
    const { pass, claim, explain } = judge(received, locator, expected);
    return { pass, message: () => `Expected ${pass ? "it to be false " : ""}that ${claim}.\n${explain()}` };
  },

  toHaveRole(received, role) {
    checkElement(received, "toHaveRole");
    checkString(role, "toHaveRole needs the name of a role");
    const actual = getRole(received);
    const pass = actual !== null && actual === roleNamed(role);
    const found = () => (actual === null ? "It has no role." : `Its role is ${show(actual)}.`);
    return result(pass, received, `have the role ${show(role)}`, found);
  },

  toHaveAccessibleName(received, name) {
    checkElement(received, "toHaveAccessibleName");
    if (typeTagOf(name) !== "RegExp") checkString(name, "toHaveAccessibleName needs a string or a regular expression");
    const actual = getName(received);
    // Unlike `test`, `search` is not thrown off by the `lastIndex` of a global expression.
    const pass = typeof name === "string" ? actual === name || asSeen(actual) === name : actual.search(name) >= 0;
    const claim = typeof name === "string" ? `have the name ${show(name)}` : `have a name that matches ${name}`;
    return result(pass, received, claim, () => (actual === "" ? "It has no name." : `Its name is ${show(actual)}.`));
  },

  toMatchOutline(received, yaml) {
    checkRoot(received, "toMatchOutline");
    checkString(yaml, "toMatchOutline needs a string of YAML");
    const template = parseOutline(yaml);
    const actual = outline(received);
    const mismatch = findMismatch(template, parseOutline(actual));
    const found = () => (mismatch === null ? excerpt(actual) : `${mismatch}\n${excerpt(actual)}`);
    return result(mismatch === null, received, "match the outline", found);
  },
};
