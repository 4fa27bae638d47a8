// Playwright splits a selector at `>>`, but takes a lone quote in a regular expression for the start of a string. It
// then hands over the rest of the chain too, with whatever `.first()` or `.locator()` appended, for us to finish.
import { type DomElement, type DomParent, NodeType } from "../../css/dom.ts";
import { searchStep } from "../../selector/search.ts";
import { type Step, spellStep, splitLocator } from "../../selector/steps.ts";

const ENGINE_PREFIX = /([\w:-]+)=/y;

/** Playwright's own engines. Any other name is taken to be the one that ours was registered under. */
const BUILT_IN = /^(?:text|xpath|id|nth|visible|aria-ref|data-test.*|_.*|.*:.*)$/;

function handedOverError(step: Step, cause?: unknown): SyntaxError {
  return new SyntaxError(
    `Playwright did not split off "${spellStep(step)}", because of a lone quote in a regular expression before it. ` +
      "Put a backslash before that quote.",
    { cause },
  );
}

function continueChain(root: DomParent, found: DomElement[], step: Step): DomElement[] {
  const { engine, selector } = step;
  // Playwright counts across all the roots that it calls us with, and only a document is sure to be the only one.
  if (engine === "nth" && root.nodeType === NodeType.Document) {
    const element = found.at(Number(selector));
    return element ? [element] : [];
  }
  if (engine !== null && BUILT_IN.test(engine)) throw handedOverError(step);
  if (engine !== null && engine !== "css") return searchStep(root, found, step);
  try {
    return searchStep(root, found, { engine: null, selector });
  } catch (error) {
    // It may be CSS with Playwright's extensions, XPath or quoted text.
    throw handedOverError(step, error);
  }
}

export function queryChain(root: DomParent, selector: string): DomElement[] {
  const [first, ...rest] = splitLocator(`role=${selector}`, ENGINE_PREFIX);
  return rest.reduce((found, step) => continueChain(root, found, step), searchStep(root, [root], first));
}
