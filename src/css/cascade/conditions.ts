// `@media` and `@supports`, as a desktop Chromium with a 1280×720 window and scripting off answers them.
import { parseValue } from "./properties.ts";
import { MAX_DEPTH, splitAtCommas, type Token, wordsOf } from "./syntax.ts";

/** Halfway between false (0) and true (1), so that `and` is the minimum, `or` the maximum, and `not` changes nothing. */
const UNKNOWN = 0.5;

const FEATURES = new Map(
  Object.entries({
    width: 1280,
    height: 720,
    "aspect-ratio": 1280 / 720,
    resolution: 1,
    "pixel-ratio": 1,
    color: 8,
    orientation: "landscape",
    hover: "hover",
    pointer: "fine",
    scripting: "none",
    "forced-colors": "none",
    "prefers-color-scheme": "light",
    "prefers-contrast": "no-preference",
    "prefers-reduced-motion": "no-preference",
  }),
);

/** In pixels, or in dots for each pixel. */
const UNITS: Record<string, number> = {
  "": 1,
  px: 1,
  em: 16,
  rem: 16,
  x: 1,
  dppx: 1,
  dpi: 1 / 96,
};

/** What sheets ask about in order to single out another browser. */
const FOREIGN = /-(moz|ms|o|apple)-|-webkit-(touch|hyphens|backdrop|overflow|named)|margin-trim|hanging-punct/;

/** Reads a length, a resolution, a ratio or a `calc()` that only adds and subtracts. Anything else is NaN. */
function quantity(text: string): number {
  const [numerator, denominator = 1] = text.split("/");
  let sum = 0;
  for (const term of numerator.replace(/^calc\(|\)$/g, "").split(/\s(?=[-+]\s)/)) {
    const [, amount, unit] = /^([-+]?[\d.]+)([a-z]*)$/.exec(term.replace(/\s/g, "")) ?? [];
    sum += Number(amount) * UNITS[unit];
  }
  return sum / Number(denominator);
}

function featureNamed(name: string): number | string | undefined {
  return FEATURES.get(name.replace(/^(-webkit-)?(min-|max-)?(device-|any-)?/, ""));
}

// https://drafts.csswg.org/mediaqueries-4/#mq-features
function testFeature({ inner = "" }: Token): number {
  const terms = inner.split(/(:|[<>]=?|=)/).map((term) => term.trim());
  const actual = featureNamed(terms[0]);
  if (terms.length === 1) return actual === undefined ? UNKNOWN : Number(!`${actual}`.startsWith("no"));
  if (typeof actual === "string") return Number(actual === terms[2]);
  if (terms[1] === ":") terms[1] = terms[0].includes("min-") ? ">=" : terms[0].includes("max-") ? "<=" : "=";
  const values = terms.map((term) => Number(featureNamed(term) ?? quantity(term)));
  for (let index = 1; index < terms.length; index += 2) {
    const difference = values[index - 1] - values[index + 1];
    if (Number.isNaN(difference)) return UNKNOWN;
    if (!terms[index].includes(difference < 0 ? "<" : difference > 0 ? ">" : "=")) return 0;
  }
  return 1;
}

function testSupport({ name, inner = "" }: Token): number {
  const [, property, value] = /^([-\w]+)\s*:\s*(.*)/s.exec(inner) ?? [];
  if (FOREIGN.test(inner)) return 0;
  return Number(name ? /^(selector|font-)/.test(name) : Boolean(value && parseValue(property, value)));
}

/** Combines tests by `not`, `and` and `or`. Gives NaN if the condition is malformed. */
function evaluate(words: Token[], test: (token: Token) => number, depth = 0): number {
  const operand = (token: Token): number => {
    if (token.inner === undefined || depth > MAX_DEPTH) return Number.NaN;
    const isGroup = !token.name && /^(not\s|[-\w]*\()/.test(token.inner);
    return isGroup ? evaluate(wordsOf(token.inner), test, depth + 1) : test(token);
  };
  if (words.length === 2 && words[0].name === "not") return 1 - operand(words[1]);
  let result = words.length % 2 ? operand(words[0]) : Number.NaN;
  for (let index = 2; index < words.length; index += 2) {
    const operator = words[index - 1].text;
    if (operator !== words[1].text || !/^(and|or)$/.test(operator)) return Number.NaN;
    result = (operator === "and" ? Math.min : Math.max)(result, operand(words[index]));
  }
  return result;
}

function matchesQuery(query: string): boolean {
  const [, modifier, type, condition] = /^(?:(not|only)\s+)?([-\w]+)(?:\s+and\s(.+))?$/s.exec(query) ?? [];
  const result = type && !condition ? 1 : evaluate(wordsOf(condition ?? query), testFeature);
  const isScreen = !type || type === "screen" || type === "all";
  return Math.min(result, Number(isScreen)) === (modifier === "not" ? 0 : 1);
}

export function matchesMedia(queries: string | null | undefined): boolean {
  return !queries || splitAtCommas(queries.toLowerCase()).some(matchesQuery);
}

export function isSupported(condition: string): boolean {
  return evaluate(wordsOf(condition.toLowerCase()), testSupport) === 1;
}
