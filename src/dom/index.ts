/// <reference lib="dom" preserve="true" />

export { clsx, type ElementClassDescriptor } from "./build/classes.ts";
export { catchSingleEvent } from "./catch-single-event.ts";
export * from "./expand/index.ts";
export * from "./helpers/index.ts";
export * from "./markup/index.ts";
export * from "./wrappers/index.ts";
