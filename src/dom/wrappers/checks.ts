/** `Object`, `Array`, `Promise`, `Null` and so on. Unlike `instanceof`, this holds across windows. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  return Object(value) === value ? `a value of type ${kindOf(value)}` : String(value);
}

/** Fails now, where the mistake is, rather than at the first event. */
export function requireFunction(caller: string, value: unknown): void {
  if (typeof value !== "function") throw new TypeError(`${caller} needs a function, but got ${describe(value)}.`);
}

/** Whether `await`, `JSON.stringify` or a debugger may read this key just to learn what an object is. */
export function isProbe(key: string | symbol): key is symbol | "then" | "toJSON" {
  return typeof key === "symbol" || key === "then" || key === "toJSON" || key in Object.prototype;
}
