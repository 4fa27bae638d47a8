/// <reference lib="dom" preserve="true" />
import type { SuggestedSelector, SuggestOptions } from "../selector/generate/suggest.ts";
import { splitLocator } from "../selector/steps.ts";
import { engineSource } from "./drivers/engine-source.js";
import { checkHandle, type Handle, suggestInPage } from "./drivers/suggest.ts";

export type { SuggestedSelector, SuggestOptions };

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

/** Suggests a selector for a handle's element. Put the handler's name, as in `role/`, before one of type `"role"`. */
export async function suggestSelector(
  element: Handle | null | Promise<Handle | null>,
  options: SuggestOptions = {},
): Promise<SuggestedSelector> {
  const handle = await element;
  checkHandle(handle);
  const [{ type, selector }] = await suggestInPage(handle, options);
  if (type === "role") return { type, selector };
  // Puppeteer's way into a host's own shadow root.
  const steps = splitLocator(selector).map((step) => step.selector);
  return { type, selector: steps.join(" >>>> ") };
}
