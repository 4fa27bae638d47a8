// https://drafts.csswg.org/css-syntax-3/#anb-microsyntax
import { asciiLowerCase } from "../parser/chars.ts";
import type { AnPlusB } from "./ast.ts";
import { Mismatch, type TokenStream } from "./token-stream.ts";

const INTEGER = /^[+-]?\d+$/;
const SIGNED_INTEGER = /^[+-]\d+$/;
const UNSIGNED_INTEGER = /^\d+$/;

function takeInteger(tokens: TokenStream, form: RegExp): number | null {
  const { type, value, unit } = tokens.peek();
  return type === "number" && unit === "" && form.test(value) ? Number(tokens.next().value) : null;
}

function unsignedInteger(tokens: TokenStream): number {
  tokens.skipWhitespace();
  const integer = takeInteger(tokens, UNSIGNED_INTEGER);
  if (integer === null) throw tokens.expected("a whole number with no sign");
  return integer;
}

function offsetAfterN(tokens: TokenStream): number {
  tokens.skipWhitespace();
  if (tokens.take("+")) return unsignedInteger(tokens);
  if (tokens.take("-")) return -unsignedInteger(tokens);
  return takeInteger(tokens, SIGNED_INTEGER) ?? 0;
}

export function parseAnPlusB(tokens: TokenStream): AnPlusB {
  const constant = takeInteger(tokens, INTEGER);
  if (constant !== null) return { step: 0, offset: constant };

  const { start } = tokens.peek();
  const hasPlus = tokens.take("+");
  const { type, value, unit } = tokens.next();
  // A hyphen is a name character, so "n-1" arrives as one identifier, or as the unit of "2n-1".
  let name = type === "ident" ? asciiLowerCase(value) : "";
  let step = 1;
  if (!hasPlus) {
    if (name === "odd") return { step: 2, offset: 1 };
    if (name === "even") return { step: 2, offset: 0 };
    if (type === "number" && INTEGER.test(value)) {
      step = Number(value);
      name = asciiLowerCase(unit);
    } else if (name.startsWith("-")) {
      step = -1;
      name = name.slice(1);
    }
  }

  if (name === "n") return { step, offset: offsetAfterN(tokens) };
  if (name === "n-") return { step, offset: -unsignedInteger(tokens) };
  // Chromium refuses an offset in this form that does not fit 32 bits.
  const offset = /^n-\d+$/.test(name) ? Number(name.slice(1)) : Number.NaN;
  if (offset >= -(2 ** 31)) return { step, offset };
  throw new Mismatch("expected a position such as 3, odd or 2n+1", start);
}

/** Chromium matches nothing when either number is so large that its arithmetic could overflow. */
function isSupported(integer: number): boolean {
  return integer >= -(2 ** 30) && integer < 2 ** 30;
}

export function includesPosition({ step, offset }: AnPlusB, position: number): boolean {
  if (!isSupported(step) || !isSupported(offset)) return false;
  const distance = position - offset;
  return step === 0 ? distance === 0 : distance % step === 0 && distance / step >= 0;
}
