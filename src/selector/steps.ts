// Splits a locator into its steps. Locators are stored, so this grammar is a promise: see docs/locators.md.
import { selectorError } from "../css/errors.ts";

export interface Step {
  /** The word before `=`, or `null` for CSS. */
  readonly engine: string | null;
  readonly selector: string;
}

/** A step as a locator writes it. */
export function spellStep({ engine, selector }: Step): string {
  return engine === null ? selector : `${engine}=${selector}`;
}

const LONGEST = 1_000_000;
/** Each is a pass over the tree. */
const MOST_STEPS = 1000;

const SEPARATOR = ">>";
const SPACE = /[\t\n\f\r ]/;
const ROLE_PREFIX = /(role)=/y;

/** The position after the quoted text or regular expression that opens at `start`, or -1 if it never closes. */
function endOfDelimited(locator: string, start: number): number {
  const delimiter = locator[start];
  let inClass = false;
  for (let position = start + 1; position < locator.length; position++) {
    const character = locator[position];
    if (character === "\\") position++;
    else if (inClass) inClass = character !== "]";
    else if (character === delimiter) return position + 1;
    else inClass = delimiter === "/" && character === "[";
  }
  return -1;
}

/** The position after the piece at `start` that no separator can be inside, or -1 if it never closes. */
function endOfPiece(locator: string, start: number, isCss: boolean): number {
  const character = locator[start];
  if (character === "\\") return start + 2;
  if (character === '"' || character === "'" || (character === "/" && !isCss)) return endOfDelimited(locator, start);
  if (!locator.startsWith("/*", start)) return start + 1;
  const close = locator.indexOf("*/", start + 2);
  return close < 0 ? -1 : close + 2;
}

// CSS closes whatever is open at its end, so a forgotten quote would silently swallow the steps after it.
function refuseSwallowedSteps(locator: string, opening: number): void {
  if (locator.includes(SEPARATOR, opening)) throw selectorError("this is never closed", locator, opening);
}

/** Where the selector at `start` ends, less trailing space, and where the separator after it is, or else -1. */
function scanSelector(locator: string, start: number, isCss: boolean): { end: number; separator: number } {
  const brackets: number[] = [];
  let end = start;
  for (let position = start; position < locator.length; ) {
    if (brackets.length === 0 && locator.startsWith(SEPARATOR, position)) return { end, separator: position };
    const character = locator[position];
    if (character === "[" || character === "(") brackets.push(position);
    else if (character === "]" || character === ")") brackets.pop();

    const next = endOfPiece(locator, position, isCss);
    if (next < 0) refuseSwallowedSteps(locator, position);
    position = next < 0 ? locator.length : next;
    if (!SPACE.test(character)) end = position;
  }
  if (brackets.length > 0) refuseSwallowedSteps(locator, brackets[0]);
  return { end, separator: -1 };
}

/** `prefix` is sticky, and captures the engine's name at the start of a step that is not CSS. */
export function splitLocator(locator: string, prefix: RegExp = ROLE_PREFIX): Step[] {
  if (locator.length > LONGEST) throw selectorError(`it is longer than ${LONGEST} characters`, locator, LONGEST);
  const steps: Step[] = [];
  for (let start = 0; ; ) {
    if (steps.length === MOST_STEPS) throw selectorError(`it has more than ${MOST_STEPS} steps`, locator, start);
    while (SPACE.test(locator.charAt(start))) start++;
    prefix.lastIndex = start;
    const engine = prefix.exec(locator)?.[1] ?? null;
    if (engine !== null) start = prefix.lastIndex;

    const { end, separator } = scanSelector(locator, start, engine === null || engine === "css");
    if (end === start) throw selectorError(`expected ${engine === "role" ? "a role" : "a selector"}`, locator, start);
    steps.push({ engine, selector: locator.slice(start, end) });
    if (separator < 0) return steps;
    start = separator + SEPARATOR.length;
  }
}
