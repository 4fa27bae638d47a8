import type { DomParent } from "../css/dom.ts";
import { checkRoot } from "../selector/validate.ts";
import { type Expectation, judge, type Verdict } from "./judge.ts";

/** Throws an `AssertionError` unless the locator's matches are as expected. By default, one has to exist. */
export type Assert = (locator: string, expected?: Expectation) => void;

/** Shaped like Node's, which a page does not have, so that test runners report it as an assertion. */
class AssertionError extends Error {
  override readonly name = "AssertionError";
  readonly code = "ERR_ASSERTION";
  readonly actual: unknown;
  readonly expected: unknown;

  constructor({ claim, explain, actual, expected }: Verdict) {
    super(`${claim}\n${explain()}`);
    this.actual = actual;
    this.expected = expected;
  }
}

/** Returns a function that makes assertions about what is inside `root`, as it is at each call. */
export function createAssert(root: DomParent): Assert {
  checkRoot(root, "createAssert");
  return function assert(locator, expected) {
    const verdict = judge(root, locator, expected);
    if (verdict.pass) return;
    const error = new AssertionError(verdict);
    // Where the engine can, the stack starts at the user's line.
    Error.captureStackTrace?.(error, assert);
    throw error;
  };
}
