import * as real from "node-html-parser";
import { expect } from "vitest";
import * as tagwright from "../../../../src/adapters/node-html-parser/index.ts";
import { seededRandom } from "../../../support/random.js";

export type { HTMLElement, Node } from "node-html-parser";
export type Face = Omit<typeof real, "default" | "parse"> & { parse: typeof real.parse.parse };
export type Options = Partial<real.Options>;
export type Random = ReturnType<typeof seededRandom>;

export const OUR_DEFAULTS: Options = { closeAllByClosing: true, parseNoneClosedTags: true };

export const ours = tagwright as unknown as Face;

/** The real package, with the two options whose defaults differ. */
export const theirs: Face = { ...real, parse: (html, options) => real.parse(html, { ...OUR_DEFAULTS, ...options }) };

/** The result, or only the fact of an error, since the messages differ. */
export function outcome<Result>(action: () => Result): Result | "throws" {
  try {
    return action();
  } catch {
    return "throws";
  }
}

/** Unlike JSON, this keeps `undefined` apart from `null`. Like it, it shows the order of keys. */
function print(value: unknown): string {
  return JSON.stringify(value, (_, each) => (each === undefined ? "(undefined)" : each));
}

/** Runs a program on both packages and expects the same answer. */
export function expectAgreement(label: string, program: (face: Face) => unknown): void {
  const expected = print(program(theirs));
  const actual = print(program(ours));
  if (actual !== expected) expect(JSON.parse(actual), label).toEqual(JSON.parse(expected));
  expect(actual === expected, `${label}: the order of keys`).toBe(true);
}

/** `RANDOM_SCALE=50` makes a long run. */
export function* seeds(count: number): Generator<[seed: number, random: Random]> {
  for (let seed = 1; seed <= count * Number(process.env.RANDOM_SCALE ?? 1); seed++) yield [seed, seededRandom(seed)];
}

export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

export function lines(text: string): string[] {
  return text.trim().split(/\s*\n\s*/);
}
