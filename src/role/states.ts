import type { DomElement } from "../css/dom.ts";
import { RANGES, ROLES_WITH } from "./aria.ts";
import { ariaAttribute, ariaFlag, collapse, inputType, isEditable, keyword, type LiveControl } from "./elements.ts";
import type { Inspector } from "./inspector.ts";
import { computeName } from "./name.ts";
import { isSelected, nativeValue, rangeValue, selectedIn } from "./values.ts";

/** `null` if the element does not say; an array if it has several values. */
export type StateValue = string | number | boolean | null | readonly string[];

type Reader = (element: LiveControl, inspector: Inspector) => StateValue;

const HEADINGS = ["h1", "h2", "h3", "h4", "h5", "h6"];

function valueText(element: DomElement, inspector: Inspector): StateValue {
  const role = inspector.roleOf(element);
  if (RANGES.has(role)) return rangeValue(element, role);
  const value = nativeValue(element);
  if (value !== null) return value;
  const selected = /^(combobox|grid|listbox|tablist|tree|treegrid)$/.test(role ?? "")
    ? selectedIn(element, inspector)
    : [];
  if (selected.length > 0) return selected.map(inspector.nameOf);
  const isText = role === "textbox" || role === "searchbox" || role === "combobox" || isEditable(element);
  return isText && element.localName !== "select" ? collapse(element.textContent ?? "") : null;
}

/** The attributes of a role selector, and how each is read. */
export const STATES = {
  checked(element, { relations }) {
    const type = inputType(element);
    if (type !== "checkbox" && type !== "radio") return ariaFlag(element, "checked") ?? false;
    return type === "checkbox" && element.indeterminate ? "mixed" : relations.isIn(element, ":checked");
  },
  current(element) {
    const value = keyword(element, "aria-current");
    return /^(date|location|page|step|time)$/.test(value) ? value : Boolean(ariaFlag(element, "current"));
  },
  disabled: (element, inspector) => inspector.isAriaDisabled(element) || inspector.relations.isIn(element, ":disabled"),
  expanded: (element) => ariaFlag(element, "expanded"),
  level(element, inspector) {
    const level = Number.parseInt(keyword(element, "aria-level"), 10);
    if (level >= 1) return level;
    return inspector.roleOf(element) === "heading" ? HEADINGS.indexOf(element.localName) + 1 || 2 : null;
  },
  name: computeName,
  placeholder: (element) => element.getAttribute("placeholder") || ariaAttribute(element, "aria-placeholder"),
  pressed: (element) => ariaFlag(element, "pressed"),
  selected: isSelected,
  valuetext: valueText,
} satisfies Record<string, Reader>;

export type StateName = keyof typeof STATES;

export function canHave(role: string | null, state: StateName): boolean {
  return ROLES_WITH[state]?.has(role) ?? true;
}
