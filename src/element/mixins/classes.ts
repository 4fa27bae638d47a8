import type { ReactiveControllerHost } from "../types.ts";

// biome-ignore lint/suspicious/noExplicitAny: TypeScript merges two constructors only if one takes `any[]`.
export type Constructor<Instance> = new (...args: any[]) => Instance;

/** A class that a mixin can extend. It may be abstract. */
export type BaseClass<Instance> = abstract new (...args: never) => Instance;

/** `ReactiveElement`, `Component`, one of Lit's bases, or a class that extends one of those. */
export type ReactiveClass = BaseClass<HTMLElement & ReactiveControllerHost>;

/** `HTMLElement`; in bare Node `Object`, so that a module that holds a component still loads. */
export function elementBase(): typeof HTMLElement {
  return globalThis.HTMLElement ?? Object;
}
