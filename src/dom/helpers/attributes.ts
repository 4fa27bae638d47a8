import { writeAttribute } from "../build/element.ts";
import { describe } from "../describe.ts";
import { InvalidAttributeError } from "./errors.ts";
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

export function writeCheckedAttribute(element: Element, name: string, text: string | null): void {
  try {
    writeAttribute(element, name, text);
  } catch (cause) {
    if ((cause as Error).name !== "InvalidCharacterError") throw cause;
    const advice = "Use letters, digits and hyphens.";
    throw new InvalidAttributeError(`${describe(name)} cannot be an attribute's name. ${advice}`, { cause });
  }
}

const attributes: Store = {
  noun: "attribute",
  absent: null,
  read: (element, name) => element.getAttribute(name),
  write: writeCheckedAttribute,
};

/** Reads an attribute, with booleans, numbers and JSON parsed. An absent one is `null`. */
export function getAttribute<Value extends StoredValue = StoredValue>(target: MaybeTarget, name: string): Value | null {
  return getValue(attributes, target, name);
}

/** Reads several attributes into an object. A type argument may give that object's shape. */
export function getAttributes<Name extends string>(
  target: MaybeTarget,
  names: readonly Name[],
): Record<Name, StoredValue | null>;
export function getAttributes<Shape extends object>(
  target: MaybeTarget,
  names: readonly NoInfer<keyof Shape & string>[],
): ValuesOf<Shape, null>;
export function getAttributes(target: MaybeTarget, names: readonly string[]): object {
  return getValues(attributes, target, names);
}

/** Sets an attribute, or for `undefined` removes it. Returns the element. */
export function setAttribute<T extends Target = HTMLElement>(
  target: T | MaybeTarget,
  name: string,
  value: WritableValue,
): ElementFor<T> {
  return setValue<T>(attributes, target, name, value);
}

/** Sets several attributes. Returns the element. */
export function setAttributes<T extends Target = HTMLElement>(target: T | MaybeTarget, values: Entries): ElementFor<T> {
  return setValues<T>(attributes, target, values);
}

/** Removes an attribute. Returns the element. */
export function removeAttribute<T extends Target = HTMLElement>(target: T | MaybeTarget, name: string): ElementFor<T> {
  return removeValues<T>(attributes, target, [name]);
}

/** Removes several attributes. Returns the element. */
export function removeAttributes<T extends Target = HTMLElement>(
  target: T | MaybeTarget,
  names: readonly string[],
): ElementFor<T> {
  return removeValues<T>(attributes, target, names);
}

/** Whether the attribute is present and, if a value is given, has that value. */
export function hasAttribute(target: MaybeTarget, name: string, value?: WritableValue): boolean {
  return hasValue(attributes, target, name, value);
}

/** Whether all of the attributes are present, each with its value if one is given. */
export function hasAllAttributes(target: MaybeTarget, search: Search): boolean {
  return testValues(attributes, target, search).every(Boolean);
}

/** Whether any of the attributes is present, with its value if one is given. */
export function hasSomeAttributes(target: MaybeTarget, search: Search): boolean {
  return testValues(attributes, target, search).some(Boolean);
}
