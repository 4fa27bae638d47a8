// https://w3c.github.io/aria/#ARIAMixin
import { splitTokens } from "../../css/ascii.ts";
import type { Element } from "../../html/element.ts";
import { findDescendant, rootOf } from "../../html/walk.ts";
import { keep, recall, words } from "./state.ts";

const NAMES = `Atomic AutoComplete BrailleLabel BrailleRoleDescription Busy Checked ColCount ColIndex ColIndexText ColSpan
  Current Description Disabled Expanded HasPopup Hidden Invalid KeyShortcuts Label Level Live Modal MultiLine
  MultiSelectable Orientation Placeholder PosInSet Pressed ReadOnly Relevant Required RoleDescription RowCount RowIndex
  RowIndexText RowSpan Selected SetSize Sort ValueMax ValueMin ValueNow ValueText`;

/** The attribute of each property. */
export const ARIA: readonly (readonly [property: string, attribute: string])[] = [
  ["role", "role"],
  ...words(NAMES).map((name) => [`aria${name}`, `aria-${name.toLowerCase()}`] as const),
];

/** Likewise, for those whose values are elements. */
export const ARIA_REFERENCES: typeof ARIA = [
  ["ariaActiveDescendantElement", "aria-activedescendant"],
  ...words("Controls DescribedBy Details ErrorMessage FlowTo LabelledBy").map(
    (name) => [`aria${name}Elements`, `aria-${name.toLowerCase()}`] as const,
  ),
];

/** The element with an id in the same tree as `element`. */
export function elementById(element: Element, id: string): Element | null {
  if (id === "") return null;
  const root = rootOf(element, false) as Element & { getElementById?(id: string): Element | null };
  if (root.nodeType !== element.nodeType) return root.getElementById?.(id) ?? null;
  return root.id === id ? root : findDescendant(root, (each) => each.id === id);
}

/** The element that an attribute names, or that its property was given. */
export function referenceOf(element: Element, attribute: string): Element | null {
  const id = element.getAttribute(attribute);
  return id === "" ? (recall<Element>(element, attribute) ?? null) : elementById(element, id ?? "");
}

function referencesOf(element: Element, attribute: string): Element[] | null {
  const ids = element.getAttribute(attribute);
  if (ids === null) return null;
  if (ids === "") return recall<Element[]>(element, attribute) ?? [];
  return splitTokens(ids).flatMap((id) => elementById(element, id) ?? []);
}

/** A property whose value is an element, or a list of them. Setting it empties the attribute. */
export function reference(attribute: string, isList = false): PropertyDescriptor {
  return {
    get(this: Element) {
      return (isList ? referencesOf : referenceOf)(this, attribute);
    },
    set(this: Element, value: Iterable<Element> | null) {
      keep(this, attribute, isList && value ? [...value] : value);
      if (value) this.setAttribute(attribute, "");
      else this.removeAttribute(attribute);
    },
  };
}
