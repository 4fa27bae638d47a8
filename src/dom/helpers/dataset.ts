import { writeCheckedAttribute } from "./attributes.ts";
import { datasetAttribute } from "./names.ts";
import type { Entries, Search } from "./search.ts";
import {
  getValue,
  getValues,
  hasValue,
  removeValues,
  type Store,
  setValue,
  setValues,
  testValues,
  type ValuesOf,
} from "./store.ts";
import type { ElementFor, MaybeTarget, Target } from "./target.ts";
import type { StoredValue, WritableValue } from "./values.ts";

// Through attributes rather than `element.dataset`, which would answer for "constructor" too.
const dataset: Store = {
  noun: "dataset entry",
  absent: undefined,
  read: (element, key) => element.getAttribute(datasetAttribute(key)),
  write: (element, key, text) => writeCheckedAttribute(element, datasetAttribute(key), text),
};

/** Reads a dataset entry, with booleans, numbers and JSON parsed. An absent one is `undefined`. */
export function getDatasetValue<Value extends StoredValue = StoredValue>(
  target: MaybeTarget,
  key: string,
): Value | undefined {
  return getValue(dataset, target, key);
}

/** Reads several dataset entries into an object. A type argument may give that object's shape. */
export function getDatasetEntries<Name extends string>(
  target: MaybeTarget,
  keys: readonly Name[],
): Record<Name, StoredValue | undefined>;
export function getDatasetEntries<Shape extends object>(
  target: MaybeTarget,
  keys: readonly NoInfer<keyof Shape & string>[],
): ValuesOf<Shape, undefined>;
export function getDatasetEntries(target: MaybeTarget, keys: readonly string[]): object {
  return getValues(dataset, target, keys);
}

/** Sets a dataset entry, or for `undefined` removes it. Returns the element. */
export function setDatasetEntry<T extends Target = HTMLElement>(
  target: T | MaybeTarget,
  key: string,
  value: WritableValue,
): ElementFor<T> {
  return setValue<T>(dataset, target, key, value);
}

/** Sets several dataset entries. Returns the element. */
export function setDatasetEntries<T extends Target = HTMLElement>(
  target: T | MaybeTarget,
  values: Entries,
): ElementFor<T> {
  return setValues<T>(dataset, target, values);
}

/** Removes a dataset entry. Returns the element. */
export function removeDatasetEntry<T extends Target = HTMLElement>(
  target: T | MaybeTarget,
  key: string,
): ElementFor<T> {
  return removeValues<T>(dataset, target, [key]);
}

/** Removes several dataset entries. Returns the element. */
export function removeDatasetEntries<T extends Target = HTMLElement>(
  target: T | MaybeTarget,
  keys: readonly string[],
): ElementFor<T> {
  return removeValues<T>(dataset, target, keys);
}

/** Whether the dataset entry is present and, if a value is given, has that value. */
export function hasDatasetEntry(target: MaybeTarget, key: string, value?: WritableValue): boolean {
  return hasValue(dataset, target, key, value);
}

/** Whether all of the dataset entries are present, each with its value if one is given. */
export function hasAllDatasetEntries(target: MaybeTarget, search: Search): boolean {
  return testValues(dataset, target, search).every(Boolean);
}

/** Whether any of the dataset entries is present, with its value if one is given. */
export function hasSomeDatasetEntries(target: MaybeTarget, search: Search): boolean {
  return testValues(dataset, target, search).some(Boolean);
}
