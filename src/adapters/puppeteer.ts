/// <reference lib="dom" preserve="true" />
import { engineSource } from "./drivers/engine-source.js";

/** Puppeteer's `CustomQueryHandler`, spelled out so that it fits `puppeteer` and `puppeteer-core` alike. */
export interface QueryHandler {
  readonly queryOne: (root: Node, selector: string) => Element | null;
  readonly queryAll: (root: Node, selector: string) => Element[];
}

/**
 * Puppeteer sends a function's text to the page, so the text holds the whole engine. The function builds it at its
 * first call and keeps it as a property of its own, which needs neither a global nor `eval` in the page.
 */
function selfContained<Name extends keyof QueryHandler>(name: Name): QueryHandler[Name] {
  return new Function(`return function ${name}(root, selector) {
    return (${name}.engine ??= ${engineSource}.puppeteer).${name}(root, selector);
  }`)();
}

/** The role engine, for `Puppeteer.registerCustomQueryHandler("role", queryHandler)`. */
export const queryHandler: QueryHandler = { queryOne: selfContained("queryOne"), queryAll: selfContained("queryAll") };
