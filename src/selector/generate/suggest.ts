// One selector for a person to paste into a test, where being readable counts for more than lasting years.
import type { DomElement } from "../../css/dom.ts";
import { cssAttribute, cssIdentifier } from "../../css/escape.ts";
import { getName } from "../../role/index.ts";
import { locateAll } from "../locate.ts";
import { attributeOf } from "../members.ts";
import { LONGEST_NAME, tellingRoleOf } from "./locators.ts";
import { getSelectors } from "./selectors.ts";
import { checkElement, searchRootOf } from "./target.ts";

export interface SuggestedSelector {
  /** A role selector comes without its prefix: `role=` in a locator, or the name that a driver knows the engine by. */
  type: "css" | "role";
  selector: string;
}

export interface SuggestOptions {
  /** Whether the selector must find nothing else. The default is `true`. */
  strict?: boolean;
}

const TEST_IDS = ["data-testid", "data-test-id", "data-test"];

// Quotes and `>` mean nothing to a regular expression, but Playwright looks for them before an engine sees it.
function asPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/'"`>]/g, "\\$&").replace(/[\p{Cc}\u2028\u2029]/gu, "[^]");
}

/** A capital stays where the flag `i` would not match it with its small letter, as for `İ` and `ẞ`. */
function lowered(capital: string): string {
  const small = capital.toLowerCase();
  return small.length === 1 && small.toUpperCase() === capital ? small : capital;
}

function roleSelectorsOf(element: DomElement): string[] {
  const role = tellingRoleOf(element);
  if (role === null) return [];
  const name = getName(element).replace(/\p{Lu}/gu, lowered);
  if (name === "") return [role];
  if (name.length > LONGEST_NAME) {
    // By characters, since half of an emoji cannot be printed or pasted.
    const start = [...name].slice(0, LONGEST_NAME / 2).join("");
    return [`${role}[name=/^${asPattern(start)}/i]`];
  }
  return [`${role}[name=/${asPattern(name)}/i]`, `${role}[name=/^${asPattern(name)}$/i]`];
}

/** Every suggestion that holds, best first, each worked out only when it is asked for. */
export function* suggestionsFor(element: DomElement, { strict = true }: SuggestOptions): Generator<SuggestedSelector> {
  checkElement(element, "suggestSelector");
  const root = searchRootOf(element);
  const holds = (locator: string): boolean => {
    const found: DomElement[] = locateAll(root, locator);
    return found.includes(element) && (!strict || found.length === 1);
  };

  for (const name of TEST_IDS) {
    const value = attributeOf(element, name);
    if (!value) continue;
    const selector = cssAttribute(name, value);
    if (holds(selector)) yield { type: "css", selector };
  }
  for (const selector of roleSelectorsOf(element)) if (holds(`role=${selector}`)) yield { type: "role", selector };
  const id = attributeOf(element, "id");
  if (id && holds(`#${cssIdentifier(id)}`)) yield { type: "css", selector: `#${cssIdentifier(id)}` };
  for (const selector of getSelectors(element)) yield { type: "css", selector };
}

/** A selector for a test to use: by test id, else by role and name, else by id, else the strongest CSS. */
export function suggestSelector(element: DomElement, options: SuggestOptions = {}): SuggestedSelector {
  const [best] = suggestionsFor(element, options);
  return best;
}
