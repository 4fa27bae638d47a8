import { type DomElement, type DomParent, isElement } from "../css/dom.ts";
import type { Inspector } from "./inspector.ts";
import { computeRole } from "./roles.ts";
import type { Condition, RoleSelector } from "./selector.ts";
import { STATES, type StateValue } from "./states.ts";

/** Visits the elements inside `root` in the order in which they are shown, until `visit` returns true. */
export function visitElements(root: DomParent, { tree }: Inspector, visit: (element: DomElement) => boolean): void {
  const pending: DomElement[] = [];
  const addChildren = (parent: DomParent): void => {
    const { shadowRoot, localName } = parent as DomElement;
    if (shadowRoot || localName === "slot") {
      for (const child of tree.childrenOf(parent).filter(isElement).reverse()) pending.push(child);
    } else {
      for (let child = parent.lastElementChild; child !== null; child = child.previousElementSibling)
        pending.push(child);
    }
  };
  addChildren(root);
  for (let element = pending.pop(); element !== undefined && !visit(element); element = pending.pop())
    addChildren(element);
}

function isTextMatch(actual: string, { value, ignoreCase }: Condition): boolean {
  if (value instanceof RegExp) return actual.search(value) !== -1;
  if (typeof value === "boolean") return (actual !== "") === value;
  return ignoreCase ? actual.toLowerCase() === String(value).toLowerCase() : actual === String(value);
}

export function holds(condition: Condition, element: DomElement, inspector: Inspector): boolean {
  const actual: StateValue = STATES[condition.state](element, inspector);
  if (!/^(name|placeholder|valuetext)$/.test(condition.state)) return actual === condition.value;
  if (actual === null) return condition.value === false;
  // Nobody can see a no-break space, so a selector may write a plain one.
  const texts = [actual as string | string[]].flat().flatMap((text) => [text, text.replace(/\s+/g, " ").trim()]);
  return texts.some((text) => isTextMatch(text, condition));
}

/** The elements that a selector matches inside `root`, up to `limit` of them. */
export function search(
  root: DomParent,
  { role, conditions }: RoleSelector,
  inspector: Inspector,
  limit: number,
): DomElement[] {
  // From cheap to dear: the role needs no styles, and the name needs those of all that is inside.
  const states = conditions.filter(({ state }) => state !== "name");
  const names = conditions.filter(({ state }) => state === "name");
  const found: DomElement[] = [];
  visitElements(root, inspector, (element) => {
    if (computeRole(element, inspector) !== role) return false;
    const isMet = (condition: Condition): boolean => holds(condition, element, inspector);
    return states.every(isMet) && !inspector.isHidden(element) && names.every(isMet) && found.push(element) === limit;
  });
  return found;
}
