import { describe } from "../describe.ts";
import type { WritableValue } from "./values.ts";

/** Names with the value of each. */
export type Entries<Name extends string = string, Value = WritableValue> = { readonly [Key in Name]?: Value };

/** Names that must be present, or names with the value that each must have, where `null` asks for presence only. */
export type Search<Name extends string = string, Value = WritableValue> = readonly Name[] | Entries<Name, Value>;

export function checkNames(names: readonly string[]): readonly string[] {
  if (Array.isArray(names)) return names;
  throw new TypeError(`Expected an array of names, such as ["a", "b"], not ${describe(names)}.`);
}

export function entriesOf(entries: object): [string, WritableValue][] {
  if (entries && typeof entries === "object" && !Array.isArray(entries)) return Object.entries(entries);
  throw new TypeError(`Expected an object of names and values, such as { a: 1 }, not ${describe(entries)}.`);
}

export function conditionsOf(search: Search | string): [string, WritableValue][] {
  if (typeof search === "string") return [[search, null]];
  return Array.isArray(search) ? search.map((name: string) => [name, null]) : entriesOf(search);
}
