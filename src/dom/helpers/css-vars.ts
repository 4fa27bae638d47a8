import { inherited } from "../build/inherited.ts";
import { describe } from "../describe.ts";
import { InvalidCssVarError } from "./errors.ts";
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

/** The name of a CSS variable, with its two hyphens. */
export type CssVarName = `--${string}`;

const cssVars: Store = {
  noun: "CSS variable",
  absent: undefined,
  validate(name) {
    if (name.startsWith("--")) return;
    const fixed = name.replace(/^-?/, "--");
    throw new InvalidCssVarError(`${describe(name)} is not a CSS variable's name. Write ${describe(fixed)}.`);
  },
  read(element, name) {
    if (!name.startsWith("--")) return null;
    // An element outside a page has no computed style, but what was just set on it should read back.
    const view = element.isConnected ? element.ownerDocument.defaultView : null;
    return (view?.getComputedStyle?.(element) ?? inherited(element, "style")).getPropertyValue(name).trim() || null;
  },
  write(element, name, text) {
    if (name.startsWith("--")) inherited(element, "style").setProperty(name, text ?? "");
  },
};

/** Reads and parses a CSS variable from computed style, by default the root element's. An absent one is `undefined`. */
export function getCssVar<Value extends StoredValue = StoredValue>(
  name: CssVarName,
  target: MaybeTarget = document.documentElement,
): Value | undefined {
  return getValue(cssVars, target, name);
}

/** Reads several CSS variables into an object. A type argument may give that object's shape. */
export function getCssVars<Name extends CssVarName>(
  names: readonly Name[],
  target?: MaybeTarget,
): Record<Name, StoredValue | undefined>;
export function getCssVars<Shape extends object>(
  names: readonly NoInfer<keyof Shape & CssVarName>[],
  target?: MaybeTarget,
): ValuesOf<Shape, undefined>;
export function getCssVars(names: readonly string[], target: MaybeTarget = document.documentElement): object {
  return getValues(cssVars, target, names);
}

/** Sets a CSS variable, or for `undefined` removes it. Returns the element. */
export function setCssVar<T extends Target = HTMLElement>(
  name: CssVarName,
  value: WritableValue,
  target: T | MaybeTarget = document.documentElement,
): ElementFor<T> {
  return setValue<T>(cssVars, target, name, value);
}

/** Sets several CSS variables. Returns the element. */
export function setCssVars<T extends Target = HTMLElement>(
  values: Entries<CssVarName>,
  target: T | MaybeTarget = document.documentElement,
): ElementFor<T> {
  return setValues<T>(cssVars, target, values);
}

/** Removes a CSS variable. Returns the element. */
export function removeCssVar<T extends Target = HTMLElement>(
  name: CssVarName,
  target: T | MaybeTarget = document.documentElement,
): ElementFor<T> {
  return removeValues<T>(cssVars, target, [name]);
}

/** Removes several CSS variables. Returns the element. */
export function removeCssVars<T extends Target = HTMLElement>(
  names: readonly CssVarName[],
  target: T | MaybeTarget = document.documentElement,
): ElementFor<T> {
  return removeValues<T>(cssVars, target, names);
}

/** Whether the CSS variable is present and, if a value is given, has that value. */
export function hasCssVar(
  name: CssVarName,
  value?: WritableValue,
  target: MaybeTarget = document.documentElement,
): boolean {
  return hasValue(cssVars, target, name, value);
}

/** Whether all of the CSS variables are present, each with its value if one is given. */
export function hasAllCssVars(search: Search<CssVarName>, target: MaybeTarget = document.documentElement): boolean {
  return testValues(cssVars, target, search).every(Boolean);
}

/** Whether any of the CSS variables is present, with its value if one is given. */
export function hasSomeCssVars(search: Search<CssVarName>, target: MaybeTarget = document.documentElement): boolean {
  return testValues(cssVars, target, search).some(Boolean);
}
