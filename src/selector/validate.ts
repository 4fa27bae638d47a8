import type { DomElement, DomParent } from "../css/dom.ts";
import { quote } from "../css/errors.ts";
import { parseSelector } from "../css/grammar.ts";
import { parseRoleSelector } from "../role/selector.ts";
import { type Step, splitLocator } from "./steps.ts";

/** Names what was given in place of a node or a string. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return "an array";
  if (value instanceof Promise) return "a promise: await it first";
  return typeof value === "object" ? "another kind of object" : `a ${typeof value}`;
}

/** Throws unless `root` is something to search in. `caller` is the function that the user called. */
export function checkRoot(root: unknown, caller: string): asserts root is DomParent {
  const node = root as Partial<DomParent> | null | undefined;
  if (typeof node?.querySelectorAll === "function" && node.ownerDocument !== undefined) return;
  throw new TypeError(`${caller} needs a document, an element or a shadow root, but got ${kindOf(root)}.`);
}

/** The DOM decides what is valid, since it does the matching. Our grammar is asked only for the fault's position. */
function checkCss(root: DomParent, selector: string): void {
  const document = (root.ownerDocument ?? root) as DomParent & { createElement(name: string): DomElement };
  try {
    // Not a query on the root: jsdom reads a selector only once it has an element to try it on.
    document.createElement("div").matches(selector);
  } catch (error) {
    parseSelector(selector);
    throw new SyntaxError(`Invalid selector: this DOM does not support ${quote(selector)}.`, { cause: error });
  }
}

function isRoleSelector(selector: string): boolean {
  try {
    parseRoleSelector(selector);
    return true;
  } catch {
    return false;
  }
}

/** The steps of a locator, each of them valid in the DOM of `root`, whatever that holds. */
export function parseLocator(root: DomParent, locator: string): Step[] {
  if (typeof locator !== "string") throw new TypeError(`A locator is a string, but got ${kindOf(locator)}.`);
  const steps = splitLocator(locator);
  for (const [index, { engine, selector }] of steps.entries()) {
    try {
      if (engine === null) checkCss(root, selector);
      else parseRoleSelector(selector);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const notes = [
        engine === null && isRoleSelector(selector) && 'To find by role, put "role=" in front.',
        steps.length > 1 && `That is step ${index + 1} of ${quote(locator)}.`,
      ].filter(Boolean);
      throw notes.length === 0 ? error : new SyntaxError([error.message, ...notes].join("\n"));
    }
  }
  return steps;
}
