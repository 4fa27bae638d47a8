import { type DomElement, type DomParent, hostOf } from "../css/dom.ts";
import { asSeen } from "./elements.ts";
import { Inspector } from "./inspector.ts";
import { candidatesFor, computeRole } from "./roles.ts";
import { ALLOWED, type Condition, type RoleSelector } from "./selector.ts";
import { STATES, type StateValue } from "./states.ts";
import { visitElements } from "./visit.ts";

function isTextMatch(actual: string, { value, ignoreCase }: Condition): boolean {
  if (value instanceof RegExp) return actual.search(value) !== -1;
  if (typeof value === "boolean") return (actual !== "") === value;
  return ignoreCase ? actual.toLowerCase() === String(value).toLowerCase() : actual === String(value);
}

export function holds(condition: Condition, element: DomElement, inspector: Inspector): boolean {
  return isMetBy(condition, STATES[condition.state](element, inspector));
}

export function isMetBy(condition: Condition, actual: StateValue): boolean {
  // A state that has a list of values is not text.
  if (condition.state in ALLOWED) return actual === condition.value;
  if (actual === null) return condition.value === false;
  // Nobody can see a soft hyphen or tell a no-break space, so a selector may write the text as it looks.
  const isMatch = (text: string): boolean =>
    isTextMatch(text, condition) || (/[\u00a0\u00ad\u200b]/.test(text) && isTextMatch(asSeen(text), condition));
  return typeof actual === "string" ? isMatch(actual) : (actual as string[]).some(isMatch);
}

/** Whether a shadow root or a slot has any bearing on what is inside `root`. */
function meetsShadow(root: DomParent): boolean {
  for (let at: DomParent | null = root; at !== null; at = at.parentNode) {
    if ((at as DomElement).shadowRoot || hostOf(at)) return true;
  }
  // In a browser, touching an element is what costs, and most of all the first of each kind. So the commonest that
  // cannot be hosts are passed over.
  const hosts = root.querySelectorAll(
    ":not(a,li,img,br,option,script,td,tr,ul,input,form,iframe,label,select,table,tbody)",
  );
  for (let index = hosts.length - 1; index >= 0; index--) if (hosts[index].shadowRoot) return true;
  return false;
}

/** The elements that a selector matches inside `root`, up to `limit` of them. */
export function search(root: DomParent, { role, conditions }: RoleSelector, limit: number): DomElement[] {
  // No CSS selector finds a role that is set through `ElementInternals`.
  const isFlat = !((root.ownerDocument ?? root) as { $$hasInternals?: boolean }).$$hasInternals && !meetsShadow(root);
  const inspector = new Inspector(root, isFlat);
  const found: DomElement[] = [];
  // Few elements meet the conditions, so only those are asked whether they are hidden.
  const isLast = (element: DomElement): boolean =>
    computeRole(element, inspector) === role &&
    conditions.every((condition) => holds(condition, element, inspector)) &&
    !inspector.isHidden(element) &&
    found.push(element) === limit;
  if (isFlat) Array.prototype.some.call(root.querySelectorAll(candidatesFor(role)), isLast);
  else visitElements(root, inspector.tree, isLast);
  return found;
}
