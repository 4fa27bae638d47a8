import type { SuggestedSelector, SuggestOptions } from "../../selector/generate/suggest.ts";
import { suggesterSource } from "./engine-source.js";

/**
 * A driver's handle to an element. The drivers' own types are not imported, so that any of their packages will do, and
 * none need be installed.
 */
export interface Handle {
  evaluate(pageFunction: never, argument: never): Promise<unknown>;
}

export function checkHandle<Given>(handle: Given): asserts handle is NonNullable<Given> {
  if (typeof (handle as Partial<Handle> | null)?.evaluate === "function") return;
  const cause = handle === null ? "null: the query for it found nothing" : typeof handle;
  throw new TypeError(`suggestSelector needs an element's handle, but got ${cause}.`);
}

/** Suggestions in our own dialect, best first. */
export function suggestInPage(handle: Handle, options: SuggestOptions): Promise<SuggestedSelector[]> {
  const inPage = new Function("element", "options", `return ${suggesterSource}.suggest(element, options)`);
  return handle.evaluate(inPage as never, { strict: options.strict ?? true } as never) as Promise<SuggestedSelector[]>;
}
