/// <reference lib="dom" preserve="true" />

export { patch } from "./arrays/patch.ts";
export { raw } from "./arrays/raw.ts";
export { render } from "./arrays/render.ts";
export type { Markup, MarkupAttributes, RawMarkup } from "./arrays/types.ts";
export { clsx, type ElementClassDescriptor } from "./build/classes.ts";
export { catchSingleEvent } from "./catch-single-event.ts";
export * from "./expand/index.ts";
export * from "./helpers/index.ts";
export * from "./markup/index.ts";
export * from "./wrappers/index.ts";
