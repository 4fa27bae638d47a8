import { writeAttribute } from "../../../dom/build/element.ts";
import type { Values } from "../../reactive-element.ts";

function textOf(value: unknown): string | null {
  if (value === true || value === "") return "";
  return value || value === 0 ? String(value) : null;
}

/** Gives an attribute a property, which reads `false` when it is absent and `true` when it is empty. */
export function defineAttribute(prototype: object, name: string): void {
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Element): string | boolean {
      const text = this.getAttribute(name);
      return text !== null && (text || true);
    },
    set(this: Element, value: unknown): void {
      writeAttribute(this, name, textOf(value));
    },
  });
}

/** Sets a property to itself. A class field, or a value from before the upgrade, stops hiding the accessor. */
export function reassign(element: Element, name: string): void {
  const properties = element as unknown as Values;
  const value = properties[name];
  delete properties[name];
  properties[name] = value;
}
