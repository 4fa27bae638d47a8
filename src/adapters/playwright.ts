import type { SuggestedSelector, SuggestOptions } from "../selector/generate/suggest.ts";
import { engineSource } from "./drivers/engine-source.js";
import { checkHandle, type Handle, suggestInPage } from "./drivers/suggest.ts";

export type { SuggestedSelector, SuggestOptions };

/**
 * The role engine, for `selectors.register("tagwright", selectorScript)`. Any name but `role` will do: Playwright
 * keeps that one for itself.
 */
export const selectorScript: { readonly content: string } = { content: `${engineSource}.playwright` };

interface Frame {
  locator(selector: string): { evaluateAll(pageFunction: never, argument: never): Promise<unknown> };
}

interface ElementHandle extends Handle {
  ownerFrame(): Promise<Frame | null>;
  dispose(): Promise<void>;
}

interface Locator extends Handle {
  elementHandle(): Promise<ElementHandle | null>;
}

/** Where the element is among Playwright's matches for some CSS, and how many those are. */
async function placeAmongMatches(handle: ElementHandle, selector: string): Promise<[index: number, count: number]> {
  const frame = await handle.ownerFrame();
  const place = (found: unknown[], element: unknown): number[] => [found.indexOf(element), found.length];
  // Playwright has a CSS parser of its own, which refuses a little that browsers take.
  const answer = await frame
    ?.locator(selector)
    .evaluateAll(place as never, handle as never)
    .catch(() => undefined);
  return (answer as [number, number] | undefined) ?? [-1, 0];
}

async function suggestFor(handle: ElementHandle, options: SuggestOptions): Promise<SuggestedSelector> {
  let numbered: SuggestedSelector | undefined;
  for (const suggestion of await suggestInPage(handle, options)) {
    if (suggestion.type === "role") return suggestion;
    // Playwright's CSS reaches into shadow roots, so what is unique to the DOM need not be to Playwright.
    const [index, count] = await placeAmongMatches(handle, suggestion.selector);
    if (index < 0) continue;
    if (count === 1 || options.strict === false) return suggestion;
    numbered ??= { type: "css", selector: `${suggestion.selector} >> nth=${index}` };
  }
  if (numbered) return numbered;
  throw new Error("Playwright cannot reach this element: it is detached, or inside a closed shadow root.");
}

/** Suggests a selector for a locator's or a handle's element. Put the engine's name before one of type `"role"`. */
export async function suggestSelector(
  element: Locator | ElementHandle | null | Promise<ElementHandle | null>,
  options: SuggestOptions = {},
): Promise<SuggestedSelector> {
  const given = await element;
  checkHandle(given);
  if (!("elementHandle" in given)) return suggestFor(given, options);
  const handle = await given.elementHandle();
  checkHandle(handle);
  return suggestFor(handle, options).finally(() => handle.dispose());
}
