import { inherited } from "../build/inherited.ts";
import { hyphenate } from "./names.ts";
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
import type { StoredValue } from "./values.ts";

type PropertyKeys = {
  [Key in keyof CSSStyleDeclaration & string]: CSSStyleDeclaration[Key] extends string ? Key : never;
}[keyof CSSStyleDeclaration & string];

/** A CSS property, as `fontSize` or as `font-size`. */
export type StyleKey = Exclude<PropertyKeys, "cssText"> | `${string}-${string}`;

/** The value of an inline style. A number gets no unit, and `null` or `undefined` removes the style. */
export type StyleValue = string | number | null | undefined;

function propertyName(key: string): string {
  if (key.startsWith("--")) return key;
  return key === "cssFloat" ? "float" : hyphenate(key).replace(/^webkit-/, "-$&");
}

const styles: Store = {
  noun: "style",
  absent: undefined,
  read: (element, key) => inherited(element, "style").getPropertyValue(propertyName(key)) || null,
  write: (element, key, text) => inherited(element, "style").setProperty(propertyName(key), text ?? ""),
};

/** Reads an inline style, as a number if it has no unit. An absent one is `undefined`. */
export function getStyle<Value extends StoredValue = string | number>(
  target: MaybeTarget,
  key: StyleKey,
): Value | undefined {
  return getValue(styles, target, key);
}

/** Reads several inline styles into an object. A type argument may give that object's shape. */
export function getStyles<Name extends StyleKey>(
  target: MaybeTarget,
  keys: readonly Name[],
): Record<Name, string | number | undefined>;
export function getStyles<Shape extends object>(
  target: MaybeTarget,
  keys: readonly NoInfer<keyof Shape & StyleKey>[],
): ValuesOf<Shape, undefined>;
export function getStyles(target: MaybeTarget, keys: readonly string[]): object {
  return getValues(styles, target, keys);
}

/** Sets an inline style, or for `undefined` removes it. Returns the element. */
export function setStyle<T extends Target = HTMLElement>(
  target: T | MaybeTarget,
  key: StyleKey,
  value: StyleValue,
): ElementFor<T> {
  return setValue<T>(styles, target, key, value);
}

/** Sets several inline styles. Returns the element. */
export function setStyles<T extends Target = HTMLElement>(
  target: T | MaybeTarget,
  values: Entries<StyleKey, StyleValue>,
): ElementFor<T> {
  return setValues<T>(styles, target, values);
}

/** Removes an inline style. Returns the element. */
export function removeStyle<T extends Target = HTMLElement>(target: T | MaybeTarget, key: StyleKey): ElementFor<T> {
  return removeValues<T>(styles, target, [key]);
}

/** Removes several inline styles. Returns the element. */
export function removeStyles<T extends Target = HTMLElement>(
  target: T | MaybeTarget,
  keys: readonly StyleKey[],
): ElementFor<T> {
  return removeValues<T>(styles, target, keys);
}

/** Whether the inline style is present and, if a value is given, has that value. */
export function hasStyle(target: MaybeTarget, key: StyleKey, value?: StyleValue): boolean {
  return hasValue(styles, target, key, value);
}

/** Whether all of the inline styles are present, each with its value if one is given. */
export function hasAllStyles(target: MaybeTarget, search: Search<StyleKey, StyleValue>): boolean {
  return testValues(styles, target, search).every(Boolean);
}

/** Whether any of the inline styles is present, with its value if one is given. */
export function hasSomeStyles(target: MaybeTarget, search: Search<StyleKey, StyleValue>): boolean {
  return testValues(styles, target, search).some(Boolean);
}
