import { asciiLowerCase, Char, hasWordAt } from "./chars.ts";

const BUCKET_BITS = 10;
const BUCKETS = 1 << BUCKET_BITS;

interface Entry<Value> {
  readonly name: string;
  readonly value: Value;
  readonly next: Entry<Value> | null;
}

function bucketOf(source: string, start: number, end: number): number {
  const first = source.charCodeAt(start) | Char.LowerCaseBit;
  const last = source.charCodeAt(end - 1) | Char.LowerCaseBit;
  return (first * 131 + last * 17 + (end - start) * 61) & (BUCKETS - 1);
}

/** A name of up to this many letters fits in a small integer, five bits a letter. */
export const MOST_PACKED_LETTERS = 6;

/** Adds an ASCII letter of either case to a packed name, which starts as 0. */
export function packLetter(packed: number, code: number): number {
  return (packed << 5) | (code & 0x1f);
}

function slotOf(packed: number): number {
  return Math.imul(packed, 0x9e3779b1) >>> (32 - BUCKET_BITS);
}

/** A fixed set of lower-case names that is searched by offsets, since a `Map` would need a new string for each. */
export class NameTable<Value> {
  private readonly buckets: (Entry<Value> | null)[] = Array.from({ length: BUCKETS }, () => null);
  private readonly packedNames = new Int32Array(BUCKETS);
  private readonly packedValues: (Value | null)[] = Array.from({ length: BUCKETS }, () => null);

  constructor(entries: Iterable<readonly [string, Value]>) {
    for (const [name, value] of entries) {
      const bucket = bucketOf(name, 0, name.length);
      this.buckets[bucket] = { name, value, next: this.buckets[bucket] };
      if (name.length > MOST_PACKED_LETTERS || /[^a-z]/.test(name)) continue;
      const packed = [...name].reduce((sum, letter) => packLetter(sum, letter.charCodeAt(0)), 0);
      if (this.packedNames[slotOf(packed)] !== 0) continue;
      this.packedNames[slotOf(packed)] = packed;
      this.packedValues[slotOf(packed)] = value;
    }
  }

  /** A shortcut that does not read the name again. It misses a few names, so `null` means: ask `find`. */
  findPacked(packed: number): Value | null {
    const slot = slotOf(packed);
    return this.packedNames[slot] === packed ? this.packedValues[slot] : null;
  }

  /** The value of the name that stands between two offsets, in any ASCII case. */
  find(source: string, start: number, end: number): Value | null {
    for (let entry = this.buckets[bucketOf(source, start, end)]; entry !== null; entry = entry.next) {
      if (entry.name.length === end - start && hasWordAt(source, start, entry.name)) return entry.value;
    }
    return null;
  }
}

/** A tag or attribute name as the tokenizer reports it. */
export function normalizeName(written: string): string {
  const name = asciiLowerCase(written);
  return name.includes("\0") ? name.replaceAll("\0", "\uFFFD") : name;
}

/**
 * The engine's own copy of a string, as a property key is. Comparing two of those takes one step, and optimized code
 * that has only met such strings is thrown away when it meets another kind.
 */
export function interned(name: string): string {
  const holder: Record<string, boolean> = Object.create(null);
  holder[name] = true;
  return Object.keys(holder)[0];
}
