import type { Element } from "./element.ts";
import { fail } from "./errors.ts";
import { INSPECT } from "./inspect.ts";

/** An element's `data-*` attributes, by their names in camel case. */
export type DOMStringMap = Record<string, string | undefined>;

const DASHED = /-[a-z]/;

function attributeName(key: string): string {
  return `data-${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function keysOf(element: Element): string[] {
  return element
    .getAttributeNames()
    .filter((name) => /^data-[^A-Z]*$/.test(name))
    .map((name) => name.slice("data-".length).replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase()));
}

/** https://html.spec.whatwg.org/multipage/dom.html#domstringmap */
export function createDataset(element: Element): DOMStringMap {
  const read = (key: string | symbol): string | undefined =>
    typeof key === "string" && !DASHED.test(key) ? (element.getAttribute(attributeName(key)) ?? undefined) : undefined;
  // Node's `console.log` looks behind a proxy, so the target has to say what to print.
  const target = { [INSPECT]: () => Object.fromEntries(keysOf(element).map((key) => [key, read(key)])) };

  return new Proxy<DOMStringMap>(target, {
    get: (_, key) => read(key) ?? Reflect.get(target, key),
    has: (_, key) => read(key) !== undefined || key in target,
    ownKeys: () => [...new Set(keysOf(element))],
    getOwnPropertyDescriptor(_, key) {
      const value = read(key);
      return value === undefined ? undefined : { value, enumerable: true, configurable: true, writable: true };
    },
    set(_, key, value) {
      if (typeof key !== "string") return Reflect.set(target, key, value);
      if (DASHED.test(key)) fail("SyntaxError", `"${key}" is no dataset key. Write it in camel case.`);
      element.setAttribute(attributeName(key), value);
      return true;
    },
    deleteProperty(_, key) {
      if (typeof key === "string" && read(key) !== undefined) element.removeAttribute(attributeName(key));
      return true;
    },
  });
}
