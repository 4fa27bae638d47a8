import { describe } from "../describe.ts";

/** Fails now, where the mistake is, rather than at the first event. */
export function requireFunction(caller: string, value: unknown): void {
  if (typeof value !== "function") throw new TypeError(`${caller} needs a function, but got ${describe(value)}.`);
}

/** Whether `await`, `JSON.stringify` or a debugger may read this key just to learn what an object is. */
export function isProbe(key: string | symbol): key is symbol | "then" | "toJSON" {
  return typeof key === "symbol" || key === "then" || key === "toJSON" || key in Object.prototype;
}
