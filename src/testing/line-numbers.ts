import type { DomNode } from "../css/dom.ts";

/** What our parser leaves on a node. Other DOMs keep no source. */
interface Parsed {
  readonly range?: readonly number[] | null;
  readonly $$origin?: { readonly source: string };
}

/**
 * Returns a function from an offset in `source` to its line, counted from 1.
 * The source is scanned once. A running count would not do: the parser moves elements, so offsets come in any order.
 */
export function createLineFinder(source: string): (offset: number) => number {
  const lineStarts = [0];
  const lineBreak = /\r\n?|\n/g;
  while (lineBreak.test(source)) lineStarts.push(lineBreak.lastIndex);

  return (offset) => {
    let low = 0;
    let high = lineStarts.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (lineStarts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
}

const lineFinders = new WeakMap<object, (offset: number) => number>();

/** The line of an element's start tag, if our parser made it. */
export function lineOf(element: DomNode): number | null {
  const { range, $$origin: origin } = element as Parsed;
  if (!range || !origin) return null;
  const lineAt = lineFinders.get(origin) ?? createLineFinder(origin.source);
  lineFinders.set(origin, lineAt);
  return lineAt(range[0]);
}
