// The current values of controls, from a live DOM's properties or else from attributes.
import type { DomElement } from "../css/dom.ts";
import { ariaAttribute, ariaFlag, inputType, type LiveControl } from "./elements.ts";
import type { Inspector } from "./inspector.ts";
import { visitElements } from "./visit.ts";

function numberIn(element: DomElement, name: string, fallback: number): number {
  const number = Number.parseFloat(ariaAttribute(element, name) ?? "");
  return Number.isNaN(number) ? fallback : number;
}

/** What an `<input>`, `<textarea>`, `<meter>` or `<progress>` holds, and `null` for other elements. */
export function nativeValue(control: LiveControl): string | null {
  const name = control.localName;
  if (!/^(input|meter|progress|textarea)$/.test(name)) return null;
  if (name === "progress" && !control.hasAttribute("value")) return "";
  if (control.value !== undefined) return String(control.value);
  if (name === "meter") return String(numberIn(control, "value", 0));
  if (inputType(control) !== "range")
    return (name === "textarea" ? control.textContent : control.getAttribute("value")) ?? "";
  const least = numberIn(control, "min", 0);
  const most = Math.max(least, numberIn(control, "max", 100));
  const step = numberIn(control, "step", 1) || 1;
  const middle = Number((least + Math.round((most - least) / 2 / step) * step).toPrecision(15));
  return String(Math.max(least, Math.min(most, numberIn(control, "value", middle))));
}

export function rangeValue(control: DomElement, role: string | null): string | null {
  const least = numberIn(control, "aria-valuemin", 0);
  const middle = (least + numberIn(control, "aria-valuemax", 100)) / 2;
  const usual =
    role === "slider" || role === "scrollbar" ? middle : role === "meter" || role === "spinbutton" ? least : null;
  const now = numberIn(control, "aria-valuenow", Number.NaN);
  const value = Number.isNaN(now) ? (nativeValue(control) ?? usual) : now;
  return ariaAttribute(control, "aria-valuetext") ?? value?.toString() ?? null;
}

export function isSelected(element: DomElement, { relations }: Inspector): boolean | "mixed" | null {
  return element.localName === "option" ? relations.isIn(element, ":checked") : ariaFlag(element, "selected");
}

/** The options, tabs, rows or items that are selected in a control. */
export function selectedIn(control: DomElement, inspector: Inspector): DomElement[] {
  const selected: DomElement[] = [];
  visitElements(control, inspector.relations, (element) => {
    if (isSelected(element, inspector)) selected.push(element);
    return false;
  });
  return selected;
}
