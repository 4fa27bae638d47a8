import { expect, test } from "vitest";
import { patternTest } from "../../src/css/forms/pattern.ts";
import { parseDocument } from "../../src/html/index.ts";

const PARTS = String.raw`a b . \d [ab] [^a] [[a-c]--b] [\]a] \u{61} \x62 \p{L} 😀 \uD83D\uDE00 / (a|ab) (?:a*) (|b) (?<n>b+)`;
const CONDITIONS = String.raw`^ $ \b | (?=a) (?!.*b) (?<=a) (?<!^b+) (.)\1 [\q{ab|a}]`;
const QUANTIFIERS = ["", "*", "+?", "?", "{2}", "{0,2}", "{2,}"];
const VALUES = ["", "a", "b", "aa", "ab", "ba", "aab", "abab", "a1", "😀", "a😀😀", "]/"];

test("a pattern matches what the engine says that it does", () => {
  const terms = [
    ...PARTS.split(" ").flatMap((part) => QUANTIFIERS.map((quantifier) => part + quantifier)),
    ...CONDITIONS.split(" "),
  ];
  const wrong = terms
    .flatMap((term) => [term, `a${term}`, `${term}b`, `${term}.*`, `.*${term}.`])
    .filter((pattern) => {
      const [ours, whole] = [patternTest(pattern), new RegExp(`^(?:${pattern})$`, "v")];
      return VALUES.some((value) => ours(value) !== whole.test(value));
    });
  expect(wrong).toEqual([]);
});

test.each([
  ["(a+)+b", ":invalid"],
  ["(a|a)*b", ":invalid"],
  [".*.*.*.*.*.*.*.*b", ":invalid"],
  ["((|a){99999}){99999}b", ":valid"],
  ["(a+)+\\1b", ":valid"],
])("the pattern %s ends on a long value, which is %s", (pattern, state) => {
  const { body } = parseDocument(`<input pattern="${pattern}" value=${"a".repeat(500)}>`);
  expect(body.querySelector(state)).not.toBeNull();
});
