import { Char, endsTagName, hasWordAt, isWhitespace } from "./chars.ts";
import { NameTable, normalizeName } from "./name-table.ts";
import { Decoding, decodeText } from "./text.ts";

/** The offset given for the attributes of a tag that has none. */
export const NO_ATTRIBUTES = 0;

/**
 * Passes over the attributes of a tag, from the end of its name. Returns the offset of the `>` or `/>` that closes
 * it, or -1 if the source ends first. Parsing only needs that; `spans` asks for four offsets an attribute, the start
 * and end of its name and of its value.
 *
 * https://html.spec.whatwg.org/multipage/parsing.html#before-attribute-name-state
 */
export function scanAttributes(source: string, start: number, spans: number[] | null): number {
  // The hottest loop of all. Each character is read once, and never past the end, which would deoptimize it.
  const length = source.length;
  let index = start;
  while (index < length) {
    let code = source.charCodeAt(index);
    if (code <= Char.GreaterThan) {
      if (code === Char.GreaterThan) return index;
      if (code === Char.Slash && index + 1 < length && source.charCodeAt(index + 1) === Char.GreaterThan) return index;
      if (code === Char.Slash || isWhitespace(code)) {
        index++;
        continue;
      }
    }

    const nameStart = index;
    do {
      if (++index === length) return -1;
      code = source.charCodeAt(index);
    } while (code > Char.GreaterThan || (code !== Char.Equals && !endsTagName(code)));
    const nameEnd = index;
    while (isWhitespace(code)) {
      if (++index === length) return -1;
      code = source.charCodeAt(index);
    }
    if (code !== Char.Equals) {
      spans?.push(nameStart, nameEnd, index, index);
      continue;
    }

    do {
      if (++index === length) return -1;
      code = source.charCodeAt(index);
    } while (isWhitespace(code));
    const valueStart = index;
    if (code === Char.DoubleQuote || code === Char.SingleQuote) {
      index = source.indexOf(code === Char.DoubleQuote ? '"' : "'", index + 1);
      if (index === -1) return -1;
      spans?.push(nameStart, nameEnd, valueStart + 1, index);
      index++;
    } else {
      while (code !== Char.GreaterThan && !isWhitespace(code)) {
        if (++index === length) return -1;
        code = source.charCodeAt(index);
      }
      spans?.push(nameStart, nameEnd, valueStart, index);
    }
  }
  return -1;
}

const COMMON = `action align alt aria-hidden aria-label border cellpadding cellspacing checked class color colspan
  content d disabled fill for height href id itemprop lang language loading media method name onclick placeholder
  property rel role selected size src srcset style tabindex target title type valign value width`;

// As property keys the names are interned, so comparing them with a literal takes one step.
const COMMON_NAMES = new NameTable(
  Object.keys(Object.fromEntries(COMMON.split(/\s+/).map((name) => [name, 0]))).map((name) => [name, name] as const),
);

/** Beyond this many attributes, repeats are found through a set. */
const FEW_ATTRIBUTES = 16;

function hasName(pairs: readonly string[], name: string): boolean {
  for (let index = 0; index < pairs.length; index += 2) {
    if (pairs[index] === name) return true;
  }
  return false;
}

/** The names and values, in turn, of the attributes that start at an offset. Of a repeated name the first counts. */
export function readAttributes(source: string, start: number): string[] {
  const pairs: string[] = [];
  if (start === NO_ATTRIBUTES) return pairs;
  const spans: number[] = [];
  scanAttributes(source, start, spans);
  const seen = spans.length > FEW_ATTRIBUTES * 4 ? new Set<string>() : null;
  for (let index = 0; index < spans.length; index += 4) {
    const name =
      COMMON_NAMES.find(source, spans[index], spans[index + 1]) ??
      normalizeName(source.slice(spans[index], spans[index + 1]));
    if (seen === null ? hasName(pairs, name) : seen.has(name)) continue;
    seen?.add(name);
    pairs.push(name, decodeText(source, spans[index + 2], spans[index + 3], Decoding.AttributeValue));
  }
  return pairs;
}

/** One attribute's value among those that start at an offset. */
export function readAttribute(source: string, start: number, name: string): string | null {
  if (start === NO_ATTRIBUTES) return null;
  const spans: number[] = [];
  scanAttributes(source, start, spans);
  for (let index = 0; index < spans.length; index += 4) {
    if (spans[index + 1] - spans[index] === name.length && hasWordAt(source, spans[index], name)) {
      return decodeText(source, spans[index + 2], spans[index + 3], Decoding.AttributeValue);
    }
  }
  return null;
}
