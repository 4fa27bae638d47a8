import { asciiLowerCase, Char, hasWordAt } from "./chars.ts";

const BUCKETS = 1024;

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

/** A fixed set of lower-case names that is searched by offsets, since a `Map` would need a new string for each. */
export class NameTable<Value> {
  private readonly buckets: (Entry<Value> | null)[] = Array.from({ length: BUCKETS }, () => null);

  constructor(entries: Iterable<readonly [string, Value]>) {
    for (const [name, value] of entries) {
      const bucket = bucketOf(name, 0, name.length);
      this.buckets[bucket] = { name, value, next: this.buckets[bucket] };
    }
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
