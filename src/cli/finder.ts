import { type Document, type Element, parseDocument } from "../html/index.ts";
import { splitLocator } from "../selector/steps.ts";
import { UserError } from "./failure.ts";

type Finder = (document: Document) => Element[];

async function finderFor(locator: string): Promise<Finder> {
  const [first, ...rest] = splitLocator(locator);
  // Plain CSS does without the role engine, which would take longer to load than a small page takes to search.
  if (first.engine === null && rest.length === 0) return (document) => [...document.querySelectorAll(first.selector)];
  const { locateAll } = await import("../selector/locate.ts");
  return (document) => locateAll(document, locator);
}

/** Loads what a locator needs and checks it, before any input is read, so that a slip does not wait for a slow pipe. */
export async function loadFinder(locator: string): Promise<Finder> {
  try {
    const find = await finderFor(locator);
    find(parseDocument(""));
    return find;
  } catch (error) {
    throw error instanceof Error && error.name === "SyntaxError" ? new UserError(error.message) : error;
  }
}
