// Reads nested arrays as a flat list of siblings, for `render` and `patch` alike.
import type { MarkupAttributes } from "./types.ts";

export interface Item {
  /** For text, `#text`. */
  readonly tag: string;
  /** Its key. With none, its place, in which a `null` counts, so that one item's coming moves no other. */
  readonly id: unknown;
  readonly attributes?: MarkupAttributes;
  readonly children?: readonly unknown[];
  text?: string;
  /** A node of `raw` markup, which is taken as it is. */
  readonly node?: ChildNode;
}

/** Where items will go. `render` has none. */
export type Parent = Element | DocumentFragment;

/** `raw` markup adds its own items, so that whoever never imports `raw` does not ship the code for them. */
export type AddRaw = (items: Item[], parent?: Parent) => void;

/** Whether it is a plain object, of any window. Any other object, such as a date, is text. */
export const isAttributes = (value: unknown): boolean => !!value && (value.constructor ?? Object).name === "Object";

/**
 * Appends to `items`. It recurs only into lists inside lists, never into an element. A place is a number and not a path,
 * since this runs for every element of every patch; it is negative, to keep clear of keys.
 */
export function addItems(items: Item[], children: readonly unknown[], parent?: Parent, place = -1): Item[] {
  place *= 64;
  for (const child of children) {
    place--;
    if (Array.isArray(child)) {
      const tag = child[0];
      // A copy, since the caller may change this object for the next patch.
      const attributes = isAttributes(child[1]) ? { ...child[1] } : undefined;
      if (typeof tag === "string")
        items.push({ tag, id: attributes?.key ?? place, attributes, children: child.slice(attributes ? 2 : 1) });
      else addItems(items, child, parent, place);
    } else if (typeof child === "function") (child as AddRaw)(items, parent);
    else {
      // What makes an attribute bare, empty or absent makes no text.
      const text = attributeText(child);
      if (!text) continue;
      // A parser makes one node of adjacent text, so this does too.
      const last = items.at(-1);
      if (last?.text) last.text += text;
      else items.push({ tag: "#text", id: place, text });
    }
  }
  return items;
}

/** An attribute's text, or `null` for no attribute. */
export function attributeText(value: unknown): string | null {
  if (Array.isArray(value)) return value.map(attributeText).filter(Boolean).join(" ");
  return value == null || value === false ? null : value === true ? "" : `${value}`;
}
