// Says where elements are, for messages.
import type { DomElement, DomNode } from "../css/dom.ts";
import { describeNode } from "../role/describe.ts";
import { lineOf } from "./line-numbers.ts";

export const MOST_LISTED = 5;

/** Such as `<a href="/"> on line 3`. */
export function placeOf(node: DomNode): string {
  const line = node.parentNode === null ? null : lineOf(node);
  return describeNode(node) + (line === null ? "" : ` on line ${line}`);
}

export function listPlaces(elements: readonly DomElement[]): string {
  const listed = elements.slice(0, MOST_LISTED).map(placeOf).join(", ");
  return elements.length > MOST_LISTED ? `${listed} and ${elements.length - MOST_LISTED} more` : listed;
}
