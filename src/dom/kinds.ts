// What kind of thing a value is. Unlike `instanceof`, these hold across windows and for any DOM.

/** `Object`, `Array`, `Promise`, `Null` and so on. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

export function isNode(value: unknown): value is Node {
  return typeof (value as Node | null | undefined)?.nodeType === "number";
}

export function isElement(value: unknown): value is Element {
  return (value as Node | null | undefined)?.nodeType === 1;
}
