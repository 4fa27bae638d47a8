import { inherited } from "../build/inherited.ts";
import type { StyleAccessor, StyleValue } from "./types.ts";

type Values = Readonly<Record<string, StyleValue>>;

function declarationOf(element: Element): CSSStyleDeclaration {
  return inherited(element as Element & ElementCSSInlineStyle, "style");
}

function setStyle(element: Element, name: string, value: StyleValue): void {
  // The empty string removes a declaration.
  const text = String(value ?? "");
  if (name.startsWith("--")) declarationOf(element).setProperty(name, text);
  else Reflect.set(declarationOf(element), name, text);
}

function entriesOf(nameOrValues: string | Values, value: StyleValue): [string, StyleValue][] {
  return typeof nameOrValues === "string" ? [[nameOrValues, value]] : Object.entries(nameOrValues);
}

export function setStyles(element: Element, nameOrValues: string | Values, value?: StyleValue): void {
  for (const [name, each] of entriesOf(nameOrValues, value)) setStyle(element, name, each);
}

export function setVariables(element: Element, nameOrValues: string | Values, value?: StyleValue): void {
  for (const [name, each] of entriesOf(nameOrValues, value)) {
    setStyle(element, name.startsWith("--") ? name : `--${name}`, each);
  }
}

/** A live view of an element's inline styles, which is also a function that sets them. */
export function stylesOf(element: Element): StyleAccessor {
  const set = (nameOrValues: string | Values, value?: StyleValue): void => setStyles(element, nameOrValues, value);
  return new Proxy(set, {
    get(target, name) {
      const style = declarationOf(element);
      if (typeof name === "string" && name.startsWith("--")) return style.getPropertyValue(name);
      if (!(name in style)) return Reflect.get(target, name);
      const member: unknown = Reflect.get(style, name);
      return typeof member === "function" ? member.bind(style) : member;
    },
    set(_, name, value) {
      if (typeof name === "symbol") return false;
      setStyle(element, name, value);
      return true;
    },
  }) as StyleAccessor;
}
