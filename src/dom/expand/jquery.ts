import { expand } from "./expand.ts";

declare global {
  // Merges with jQuery's types where a project has them. `fn` is a way to name `JQuery` without needing them.
  interface JQueryStatic {
    /** A jQuery object of the elements that `expand` makes. It exists once `extendJQuery` has been called. */
    satisfy(selector: string): this extends { fn: infer Collection } ? Collection : unknown;
  }
}

/** Adds `jQuery.satisfy(selector)`, which returns the result of `expand` as a jQuery object. */
export function extendJQuery(jQuery: (elements: HTMLElement[]) => unknown): void {
  if (typeof jQuery !== "function") {
    throw new TypeError(
      'extendJQuery needs the jQuery function. Pass the default export of "jquery", or window.jQuery.',
    );
  }
  Object.assign(jQuery, { satisfy: (selector: string) => jQuery(Array.from(expand(selector))) });
}
