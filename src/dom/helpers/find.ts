import { inherited } from "../build/inherited.ts";
import type { ElementOf, TagName } from "../build/tags.ts";
import { describe } from "../describe.ts";
import type { Search } from "./search.ts";
import { selectAttributes, selectDatasetEntries } from "./select.ts";
import { type AnyTag, type MaybeTarget, toParent } from "./target.ts";

/** What to find. An element must meet every condition that is given. */
export interface FindOptions {
  /** A CSS selector. */
  withSelector?: string;
  /** An attribute's name, several, or names with values. */
  withAttributes?: string | Search;
  /** A dataset key, several, or keys with values. */
  withDataset?: string | Search;
  tagName?: string;
  /** Where to search. Default: the document. */
  parent?: MaybeTarget;
}

interface Query {
  root: ParentNode | null;
  selector: string;
  /** A second selector that must match too. Joining the two would go wrong for a list such as `a, b`. */
  filter?: string;
}

function toQuery(wanted: string | FindOptions, parent: MaybeTarget): Query {
  if (typeof wanted === "string") return { root: toParent(parent ?? document), selector: wanted };
  const { withSelector, withAttributes, withDataset, tagName, parent: within }: FindOptions = wanted ?? {};
  const rest = selectAttributes(withAttributes ?? [], tagName) + selectDatasetEntries(withDataset ?? []);
  if (!withSelector && !rest) {
    throw new TypeError(
      `${describe(wanted)} does not say what to find. ` +
        "Pass a CSS selector, or an object with withSelector, withAttributes, withDataset or tagName.",
    );
  }
  return { root: toParent(within ?? parent ?? document), selector: withSelector || rest, filter: withSelector && rest };
}

function findAll({ root, selector, filter }: Query): Element[] {
  const found = Array.from(root?.querySelectorAll(selector) ?? []);
  return filter ? found.filter((element) => inherited(element, "matches").call(element, filter)) : found;
}

/** The first match inside `parent`, by default the document, or `null`. A type argument names the expected tag. */
export function findElement<Tag extends TagName>(
  wanted: Tag | (FindOptions & { tagName: Tag }),
  parent?: MaybeTarget,
): ElementOf<Tag> | null;
export function findElement<Tag extends AnyTag = "*">(
  wanted: string | FindOptions,
  parent?: MaybeTarget,
): ElementOf<Tag> | null;
export function findElement(wanted: string | FindOptions, parent?: MaybeTarget): Element | null {
  const query = toQuery(wanted, parent);
  return (query.filter ? findAll(query)[0] : query.root?.querySelector(query.selector)) ?? null;
}

/** Every match inside `parent`, by default the document, as an array. A type argument names the expected tag. */
export function findAllElements<Tag extends TagName>(
  wanted: Tag | (FindOptions & { tagName: Tag }),
  parent?: MaybeTarget,
): ElementOf<Tag>[];
export function findAllElements<Tag extends AnyTag = "*">(
  wanted: string | FindOptions,
  parent?: MaybeTarget,
): ElementOf<Tag>[];
export function findAllElements(wanted: string | FindOptions, parent?: MaybeTarget): Element[] {
  return findAll(toQuery(wanted, parent));
}

/** A `NodeList` or an `HTMLCollection` as an array. A type argument names the expected tag. */
export function listToArray<Item extends Node>(list: ArrayLike<Item>): Item[];
export function listToArray<Tag extends AnyTag>(list: ArrayLike<Node>): ElementOf<Tag>[];
export function listToArray(list: ArrayLike<Node>): Node[] {
  return Array.from(list);
}
