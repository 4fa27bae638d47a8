import type { DomParent } from "../css/dom.ts";
import { explainMiss } from "../role/near-misses.ts";
import { searchStep } from "../selector/search.ts";
import { spellStep, splitLocator } from "../selector/steps.ts";
import { placeOf } from "./places.ts";

/** Names the step at which a locator ran out of matches, where it looked, and for a role what came close. */
export function explainNothingFound(root: DomParent, locator: string): string {
  const steps = splitLocator(locator);
  let scopes: DomParent[] = [root];
  let index = 0;
  for (; index < steps.length - 1; index++) {
    const found = searchStep(root, scopes, steps[index]);
    if (found.length === 0) break;
    scopes = found;
  }

  const step = steps[index];
  const several =
    scopes.length > 1 ? `the ${scopes.length} matches of ${spellStep(steps[index - 1])}. The first is ` : "";
  const sentence = `Nothing matches ${spellStep(step)} inside ${several}${placeOf(scopes[0])}.`;
  return step.engine === null ? sentence : `${sentence} ${explainMiss(scopes[0], step.selector)}`.trimEnd();
}
