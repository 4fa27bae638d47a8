// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#textFieldSelection
import { inputType, TEXT_TYPES } from "../../../css/forms/controls.ts";
import type { Element } from "../../../html/element.ts";
import { fail } from "../../../html/errors.ts";
import { HTMLElement } from "../html-element.ts";
import { keep, recall, tagOf, tree } from "../state.ts";

type Selection = readonly [start: number, end: number, direction: string];

function isSelectable(field: Element): boolean {
  const type = tagOf(field) === "input" ? inputType(tree, field) : "text";
  return TEXT_TYPES.has(type) && type !== "email";
}

function selectionOf(field: Selectable): Selection | null {
  if (!isSelectable(field)) return null;
  const [start, end, direction] = recall<Selection>(field, "selection") ?? [0, 0, "forward"];
  return [Math.min(start, field.value.length), Math.min(end, field.value.length), direction];
}

const requireSelection = (field: Selectable): Selection =>
  selectionOf(field) ?? fail("InvalidStateError", `An input of type "${inputType(tree, field)}" has no selection.`);

export function putCaretAtEnd(field: Element, value: string): void {
  keep(field, "selection", [value.length, value.length, "forward"]);
}

export class Selectable extends HTMLElement {
  declare value: string;

  get selectionStart(): number | null {
    return selectionOf(this)?.[0] ?? null;
  }

  set selectionStart(start: number) {
    const [, end, direction] = requireSelection(this);
    this.setSelectionRange(start, Math.max(start, end), direction);
  }

  get selectionEnd(): number | null {
    return selectionOf(this)?.[1] ?? null;
  }

  set selectionEnd(end: number) {
    const [start, , direction] = requireSelection(this);
    this.setSelectionRange(start, end, direction);
  }

  get selectionDirection(): string | null {
    return selectionOf(this)?.[2] ?? null;
  }

  set selectionDirection(direction: string) {
    const [start, end] = requireSelection(this);
    this.setSelectionRange(start, end, direction);
  }

  select(): void {
    if (isSelectable(this)) this.setSelectionRange(0, this.value.length);
  }

  setSelectionRange(start: number, end: number, direction?: string): void {
    requireSelection(this);
    const last = Math.min(end >>> 0, this.value.length);
    keep(this, "selection", [Math.min(start >>> 0, last), last, direction === "backward" ? direction : "forward"]);
  }

  setRangeText(replacement: string, givenStart?: number, givenEnd?: number, mode = "preserve"): void {
    const [oldStart, oldEnd] = requireSelection(this);
    const [from, to] = [(givenStart ?? oldStart) >>> 0, (givenEnd ?? oldEnd) >>> 0];
    if (from > to) fail("IndexSizeError", `The range starts at ${from}, after its end at ${to}.`);
    const { value } = this;
    const [start, end] = [Math.min(from, value.length), Math.min(to, value.length)];
    const newEnd = start + `${replacement}`.length;
    this.value = value.slice(0, start) + replacement + value.slice(end);
    const moved = (offset: number, ifInside: number) =>
      offset > end ? offset + newEnd - end : offset > start ? ifInside : offset;
    if (mode === "preserve") this.setSelectionRange(moved(oldStart, start), moved(oldEnd, newEnd));
    else this.setSelectionRange(mode === "end" ? newEnd : start, mode === "start" ? start : newEnd);
  }
}
