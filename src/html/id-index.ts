import type { Document } from "./document.ts";
import type { Element } from "./element.ts";
import { extrasOf } from "./extras.ts";
import type { Node } from "./node.ts";
import { filterDescendants, findDescendant } from "./walk.ts";

export interface IdIndex {
  readonly document: Document;
  readonly version: number;
  searches: number;
  elements: Map<string, Element> | null;
}

/** A search can stop at its match and an index cannot, so one is built only for a tree that is asked often. */
const SEARCHES_BEFORE_INDEX = 3;

export function elementById(root: Node, id: string): Element | null {
  if (id === "") return null;
  const document = root.$origin.document;
  const extras = extrasOf(root);
  if (extras.ids?.document !== document || extras.ids.version !== document.$version) {
    extras.ids = { document, version: document.$version, searches: 0, elements: null };
  }
  const index = extras.ids;
  if (index.searches++ < SEARCHES_BEFORE_INDEX) return findDescendant(root, (element) => element.id === id);
  // Reversed, so that the first of a repeated id is the one that stays.
  index.elements ??= new Map(
    filterDescendants(root, (element) => element.id !== "")
      .reverse()
      .map((element) => [element.id, element]),
  );
  return index.elements.get(id) ?? null;
}
