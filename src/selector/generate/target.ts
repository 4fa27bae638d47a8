// The element to describe, and the trees around it.
import { type DomElement, type DomParent, hostOf, NodeType } from "../../css/dom.ts";
import { memberOf } from "../members.ts";
import { kindOf } from "../validate.ts";

/** Attributes to trust before all else, best first, in place of the usual ones. */
export type CustomAttributes = readonly string[] | null;

/** The top of a node's own tree. */
export function topOf(element: DomElement): DomParent {
  let top: DomParent = element;
  for (let parent = memberOf(top, "parentNode"); parent; parent = memberOf(top, "parentNode")) top = parent;
  return top;
}

/** The host of a shadow root that a locator can enter. */
export function openHostOf(top: DomParent): DomElement | null {
  const host = hostOf(top);
  return host?.shadowRoot === top ? host : null;
}

/** Where locators for an element start: its document, or the closed shadow root or detached tree that it is in. */
export function searchRootOf(element: DomElement): DomParent {
  let top = topOf(element);
  for (let host = openHostOf(top); host; host = openHostOf(top)) top = topOf(host);
  return top;
}

export function checkElement(element: DomElement, caller: string): void {
  if (typeof element !== "object" || element === null || memberOf(element, "nodeType") !== NodeType.Element) {
    throw new TypeError(`${caller} needs an element, but got ${kindOf(element)}.`);
  }
  if (memberOf(element, "parentNode") === null) {
    throw new TypeError(
      `${caller} needs an element that is inside something, but this has no parent. Append it first.`,
    );
  }
}

/** The nearest link or button that an element is or is inside, else the element. */
function linkAround(element: DomElement): DomElement {
  for (let each: DomElement | null = element; each; each = memberOf(each, "parentElement") ?? openHostOf(topOf(each))) {
    if (/^(?:a|button)$/.test(memberOf(each, "localName")) && memberOf(each, "parentNode")) return each;
  }
  return element;
}

/** Checks the arguments that the generators share, and returns the element to describe. */
export function targetOf(
  caller: string,
  element: DomElement,
  custom: CustomAttributes,
  preferLink: boolean,
): DomElement {
  checkElement(element, caller);
  if (custom !== null && !(Array.isArray(custom) && custom.every((name) => typeof name === "string" && name !== ""))) {
    throw new TypeError(
      `${caller} takes customAttributes as an array of attribute names, such as ["data-key"], or null.`,
    );
  }
  return preferLink ? linkAround(element) : element;
}
