// Attributes, dataset, CSS variables and styles are each a store of text by name. The operations are written once,
// as separate functions, so that a bundle holds only the store and the operation that a program uses.

import { describe } from "../describe.ts";
import { checkName } from "./names.ts";
import { checkNames, conditionsOf, entriesOf, type Search } from "./search.ts";
import { type ElementFor, type MaybeTarget, requireElement } from "./target.ts";
import { formatValue, parseValue, type WritableValue } from "./values.ts";

export interface Store {
  /** What messages call an entry. */
  readonly noun: string;
  /** What a getter returns for an entry that is not there. */
  readonly absent: null | undefined;
  /** Throws for a name that cannot be got or set. Checking for such a name, or removing it, is harmless. */
  readonly validate?: (name: string) => void;
  readonly read: (element: HTMLElement, name: string) => string | null;
  /** `null` removes the entry. */
  readonly write: (element: HTMLElement, name: string, text: string | null) => void;
}

/** What a plural getter returns for the entries of `Shape`. */
export type ValuesOf<Shape, Absent> = { -readonly [Name in keyof Shape]-?: Shape[Name] | Absent };

function resolve(store: Store, verb: string, target: MaybeTarget, names: readonly string[]): HTMLElement {
  checkNames(names).forEach(checkName);
  return requireElement(target, `${verb} the ${store.noun} ${names.map(describe).join(", ")}`);
}

export function getValues<Result>(store: Store, target: MaybeTarget, names: readonly string[]): Result {
  const element = resolve(store, "get", target, names);
  const entries = names.map((name) => {
    store.validate?.(name);
    const text = store.read(element, name);
    return [name, text === null ? store.absent : parseValue(text)];
  });
  return Object.fromEntries(entries);
}

export function getValue<Value>(store: Store, target: MaybeTarget, name: string): Value {
  return getValues<Record<string, Value>>(store, target, [name])[name];
}

export function setValues<T>(store: Store, target: MaybeTarget, values: object): ElementFor<T> {
  const entries = entriesOf(values);
  const element = resolve(store, "set", target, Object.keys(values));
  for (const [name, value] of entries) {
    store.validate?.(name);
    store.write(element, name, value === undefined ? null : formatValue(value, name));
  }
  return element as ElementFor<T>;
}

export function setValue<T>(store: Store, target: MaybeTarget, name: string, value: WritableValue): ElementFor<T> {
  checkName(name);
  return setValues<T>(store, target, { [name]: value });
}

export function removeValues<T>(store: Store, target: MaybeTarget, names: readonly string[]): ElementFor<T> {
  const element = resolve(store, "remove", target, names);
  for (const name of names) store.write(element, name, null);
  return element as ElementFor<T>;
}

/** Whether each condition of the search holds. */
export function testValues(store: Store, target: MaybeTarget, search: Search): boolean[] {
  const conditions = conditionsOf(search);
  const names = conditions.map(([name]) => name);
  const element = resolve(store, "check", target, names);
  return conditions.map(([name, value]) => {
    const text = store.read(element, name);
    if (text === null) return false;
    if (value === null || value === undefined) return true;
    // Both ways, so that "1" is found as written, and `true` is found in a bare `disabled`.
    const wanted = formatValue(value, name);
    return text === wanted || (typeof value !== "string" && JSON.stringify(parseValue(text)) === wanted);
  });
}

export function hasValue(store: Store, target: MaybeTarget, name: string, value: WritableValue): boolean {
  checkName(name);
  return testValues(store, target, { [name]: value })[0];
}
