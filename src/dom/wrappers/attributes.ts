import { writeAttribute } from "../build/element.ts";
import { isProbe } from "./checks.ts";
import type { AttributeValue } from "./types.ts";

export function assignAttribute(element: Element, name: string, value: AttributeValue): void {
  const isAbsent = value === false || value === null || value === undefined;
  writeAttribute(element, name, isAbsent ? null : String(value === true ? name : value));
}

/** A live view of an element's attributes, as an object. */
export function attributesOf(element: Element): Record<string, string | null> {
  const has = (name: string | symbol): name is string => typeof name === "string" && element.hasAttribute(name);
  const assign = (name: string | symbol, value: AttributeValue): boolean => {
    if (typeof name === "symbol") return false;
    assignAttribute(element, name, value);
    return true;
  };
  return new Proxy<Record<string, string | null>>(
    {},
    {
      get: (target, name) =>
        isProbe(name) && !has(name) ? Reflect.get(target, name) : element.getAttribute(name as string),
      set: (_, name, value) => assign(name, value),
      deleteProperty: (_, name) => assign(name, null),
      has: (_, name) => has(name),
      ownKeys: () => element.getAttributeNames(),
      getOwnPropertyDescriptor: (_, name) =>
        has(name) ? { value: element.getAttribute(name), enumerable: true, configurable: true } : undefined,
    },
  );
}
