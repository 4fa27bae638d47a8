import { Char, endsTagName, hasWordAt, isWhitespace } from "./chars.ts";
import { interned, NameTable, normalizeName } from "./name-table.ts";
import { Decoding, decodeText } from "./text.ts";

/** The offset given for the attributes of a tag that has none. */
export const NO_ATTRIBUTES = 0;

/** Where the attributes of one tag are: for each, the start and end of its name and of its value. */
class Spans {
  readonly offsets: number[] = [];
  count = 0;

  add(nameStart: number, nameEnd: number, valueStart: number, valueEnd: number): void {
    const { offsets } = this;
    const at = this.count++ * 4;
    offsets[at] = nameStart;
    offsets[at + 1] = nameEnd;
    offsets[at + 2] = valueStart;
    offsets[at + 3] = valueEnd;
  }
}

/**
 * Passes over the attributes of a tag, from the end of its name. Returns the offset of the `>` or `/>` that closes
 * it, or -1 if the source ends first. Parsing needs only that, and gives no `spans` to fill.
 *
 * https://html.spec.whatwg.org/multipage/parsing.html#before-attribute-name-state
 */
export function scanAttributes(source: string, start: number, spans: Pick<Spans, "add"> | null): number {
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
      spans?.add(nameStart, nameEnd, index, index);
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
      spans?.add(nameStart, nameEnd, valueStart + 1, index);
      index++;
    } else {
      while (code !== Char.GreaterThan && !isWhitespace(code)) {
        if (++index === length) return -1;
        code = source.charCodeAt(index);
      }
      spans?.add(nameStart, nameEnd, valueStart, index);
    }
  }
  return -1;
}

/** How many attributes start at an offset, repeats included. It keeps nothing of them. */
export function countAttributes(source: string, start: number): number {
  let count = 0;
  scanAttributes(source, start, { add: () => count++ });
  return count;
}

const COMMON = `action align alt aria-hidden aria-label border cellpadding cellspacing checked class color colspan
  content d disabled fill for height href id itemprop lang language loading media method name onclick placeholder
  property rel role selected size src srcset style tabindex target title type valign value width`;

const COMMON_NAMES = new NameTable(COMMON.split(/\s+/).map((name) => [name, interned(name)] as const));

/** Beyond this many attributes, repeats are found through a set. */
const FEW_ATTRIBUTES = 16;

// Reused from tag to tag: growing new arrays would cost more than the scan.
let scratch = new Spans();

/** Valid until the next call. */
function findSpans(source: string, start: number): Spans {
  if (scratch.count > FEW_ATTRIBUTES) scratch = new Spans();
  scratch.count = 0;
  if (start !== NO_ATTRIBUTES) scanAttributes(source, start, scratch);
  return scratch;
}

function isAmongFirst(count: number, attributes: readonly { name: string }[], name: string): boolean {
  for (let index = 0; index < count; index++) {
    if (attributes[index].name === name) return true;
  }
  return false;
}

/** The attributes that start at an offset, each made by `create`. Of a repeated name the first counts. */
export function readAttributes<Attribute extends { name: string }, Owner>(
  source: string,
  start: number,
  create: (name: string, value: string, owner: Owner) => Attribute,
  owner: Owner,
): Attribute[] {
  const { offsets, count } = findSpans(source, start);
  const attributes = new Array<Attribute>(count);
  const seen = count > FEW_ATTRIBUTES ? new Set<string>() : null;
  let kept = 0;
  for (let at = 0; at < count * 4; at += 4) {
    const name =
      COMMON_NAMES.find(source, offsets[at], offsets[at + 1]) ??
      normalizeName(source.slice(offsets[at], offsets[at + 1]));
    const value = decodeText(source, offsets[at + 2], offsets[at + 3], Decoding.AttributeValue);
    const attribute = create(name, value, owner);
    if (seen === null ? isAmongFirst(kept, attributes, attribute.name) : seen.has(name)) continue;
    seen?.add(name);
    attributes[kept++] = attribute;
  }
  if (kept < count) attributes.length = kept;
  return attributes;
}

/** The attributes that start at an offset, as plain objects. */
export function listAttributes(source: string, start: number): { name: string; value: string }[] {
  return readAttributes(source, start, (name, value) => ({ name, value }), null);
}

/** One attribute's value among those that start at an offset. */
export function readAttribute(source: string, start: number, name: string): string | null {
  const { offsets, count } = findSpans(source, start);
  for (let at = 0; at < count * 4; at += 4) {
    if (offsets[at + 1] - offsets[at] === name.length && hasWordAt(source, offsets[at], name)) {
      return decodeText(source, offsets[at + 2], offsets[at + 3], Decoding.AttributeValue);
    }
  }
  return null;
}

/** Whether an attribute of this lower-case name may be among those that start at an offset. It makes no string. */
export function mayHaveAttribute(source: string, start: number, name: string): boolean {
  const { offsets, count } = findSpans(source, start);
  for (let at = 0; at < count * 4; at += 4) {
    // A U+FFFD in the name may have been written as a NUL.
    if (
      offsets[at + 1] - offsets[at] === name.length &&
      (hasWordAt(source, offsets[at], name) || name.includes("\uFFFD"))
    )
      return true;
  }
  return false;
}
