// Locators by role and name. They are apart from the CSS ones, which can then be had without the role engine.
import type { DomElement } from "../../css/dom.ts";
import { getName, getRole } from "../../role/index.ts";
import { scoreOf } from "../evidence.ts";
import { locateAll } from "../locate.ts";
import { memberOf } from "../members.ts";
import { selectorsFor } from "./selectors.ts";
import { type CustomAttributes, searchRootOf, targetOf } from "./target.ts";
import { marksOf, traitsOf } from "./traits.ts";

/** A longer name is prose, and one changed word would break the locator. */
export const LONGEST_NAME = 100;
/** Each costs a role query. */
const CONTAINERS_TRIED = 4;

/** An element's role, unless that says nothing about it. */
export function tellingRoleOf(element: DomElement): string | null {
  const role = getRole(element);
  return role === "generic" || role === "none" ? null : role;
}

function roleStepOf(element: DomElement): string | null {
  const role = tellingRoleOf(element);
  if (role === null) return null;
  const name = getName(element);
  // A role selector has no escape for a control character, and a locator should fit on one line.
  const isUsable = name !== "" && name.length <= LONGEST_NAME && !/[\p{Cc}\u2028\u2029]/u.test(name);
  return isUsable ? `role=${role}[name="${name.replace(/["\\]/g, "\\$&")}"]` : `role=${role}`;
}

/** Steps for the nearest ancestors that have something to be known by. */
function containersOf(element: DomElement, custom: CustomAttributes): string[] {
  const marks: string[] = [];
  let ancestor = memberOf(element, "parentElement");
  for (; ancestor && marks.length < CONTAINERS_TRIED; ancestor = memberOf(ancestor, "parentElement")) {
    marks.push(...marksOf(traitsOf(ancestor, custom)).slice(0, 1));
  }
  return marks;
}

function byRole(element: DomElement, custom: CustomAttributes): string | undefined {
  const step = roleStepOf(element);
  if (step === null) return undefined;
  const root = searchRootOf(element);
  const namesakes: DomElement[] = locateAll(root, step);
  // A hidden element is not among them.
  if (!namesakes.includes(element)) return undefined;
  if (namesakes.length === 1) return step;
  return containersOf(element, custom)
    .map((container) => `${container} >> ${step}`)
    .find((locator) => {
      const found = locateAll(root, locator);
      return found.length === 1 && found[0] === element;
    });
}

/** The same as `getSelectors`, with a locator by role and name in its place among them, if the element has one. */
export function getLocators(
  element: DomElement,
  customAttributes: CustomAttributes = null,
  preferLink = false,
): string[] {
  const target = targetOf("getLocators", element, customAttributes, preferLink);
  const { chosen, others } = selectorsFor(target, customAttributes);
  const locator = byRole(target, customAttributes);
  if (locator === undefined) return [...chosen, ...others];
  const weaker = others.findIndex((other) => scoreOf(other) < scoreOf(locator));
  return [...chosen, ...others.toSpliced(weaker < 0 ? others.length : weaker, 0, locator)];
}
