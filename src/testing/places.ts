// Says where elements are, for messages.
import type { DomElement, DomNode } from "../css/dom.ts";
import { describeNode } from "../role/describe.ts";
import { createLineFinder } from "./line-numbers.ts";

/** What our parser leaves on a node. Other DOMs keep no source. */
interface Parsed {
  readonly range?: readonly number[] | null;
  readonly $$origin?: { readonly source: string };
}

export const MOST_LISTED = 5;

const lineFinders = new WeakMap<object, (offset: number) => number>();

/** The line of an element's start tag, if our parser made it. */
export function lineOf(element: DomNode): number | null {
  const { range, $$origin: origin } = element as Parsed;
  if (!range || !origin) return null;
  const lineAt = lineFinders.get(origin) ?? createLineFinder(origin.source);
  lineFinders.set(origin, lineAt);
  return lineAt(range[0]);
}

/** Such as `<a href="/"> on line 3`. */
export function placeOf(node: DomNode): string {
  const line = node.parentNode === null ? null : lineOf(node);
  return describeNode(node) + (line === null ? "" : ` on line ${line}`);
}

export function listPlaces(elements: readonly DomElement[]): string {
  const listed = elements.slice(0, MOST_LISTED).map(placeOf).join(", ");
  return elements.length > MOST_LISTED ? `${listed} and ${elements.length - MOST_LISTED} more` : listed;
}
