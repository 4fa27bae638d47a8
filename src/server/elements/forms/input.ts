// https://html.spec.whatwg.org/multipage/input.html#the-input-element
import { inputType, isOn } from "../../../css/forms/controls.ts";
import { NUMBER, NUMERIC_TYPES, type NumericType } from "../../../css/forms/numeric-types.ts";
import { radioGroupOf } from "../../../css/forms/owners.ts";
import { numericAttribute, stepBaseOf, stepOf } from "../../../css/forms/validity.ts";
import type { Element } from "../../../html/element.ts";
import { fail } from "../../../html/errors.ts";
import { knownOf, liveOf } from "../../live.ts";
import { elementById } from "../aria.ts";
import { HTMLElement } from "../html-element.ts";
import { textOf } from "../reflect.ts";
import { ask, keep, once, tagOf, tree } from "../state.ts";
import { hasOwnValue, instantOf, rounded, sliderLimits, textOfInstant, valueOfInput } from "./input-value.ts";
import { putCaretAtEnd } from "./selection.ts";

const isRadio = (input: Element): boolean => inputType(tree, input) === "radio";
const numericOf = (type: string): NumericType | undefined => (type === "range" ? NUMBER : NUMERIC_TYPES.get(type));
const hasDate = (type: string): boolean => /^(?:date|month|week|time)$/.test(type);
const lacks = (type: string, what: string): never =>
  fail("InvalidStateError", `An input of type "${type}" has no ${what}.`);

export function checkedOf(input: Element): boolean {
  return isOn(tree, input, "checked") && (!isRadio(input) || ask(radioGroupOf, input).checked === input);
}

export function setChecked(input: Element, isChecked: boolean): void {
  // Also when it is unchecked, or a rival that it had beaten in the markup would come back.
  if (isRadio(input) && (isChecked || checkedOf(input))) {
    for (const rival of ask(radioGroupOf, input).members as Element[]) {
      if (isOn(tree, rival, "checked")) liveOf(rival).isOn = false;
    }
  }
  liveOf(input).isOn = isChecked;
}

/** A checked radio button unchecks those of the group that it joins. */
export function joinGroup(input: Element): void {
  if (isOn(tree, input, "checked") && isRadio(input)) setChecked(input, true);
}

/** https://html.spec.whatwg.org/multipage/input.html#input-type-change */
export function typeChanged(input: Element): void {
  const live = knownOf(input);
  const type = inputType(tree, input);
  joinGroup(input);
  if (live === null || live.value === null) return;
  const { value } = live;
  live.value = hasOwnValue(type) ? valueOfInput(input) : null;
  if (live.value === null && value !== "" && type !== "file") input.setAttribute("value", value);
}

/** Chromium writes out the seconds of a time whose steps are not whole minutes. */
function textOfNumber(input: Element, type: string, instant: number): string {
  const text = textOfInstant(type, instant);
  const step = type === "time" ? stepOf(tree, input, numericOf(type) as NumericType) : null;
  return step !== null && step % 60_000 !== 0 && text.length === "00:00".length ? `${text}:00` : text;
}

function setValue(input: Element, value: string): void {
  const type = inputType(tree, input);
  if (hasOwnValue(type)) {
    const old = valueOfInput(input, type);
    const live = liveOf(input);
    live.value = value;
    live.value = valueOfInput(input, type);
    if (live.value !== old) putCaretAtEnd(input, live.value);
  } else if (type !== "file") input.setAttribute("value", value);
  else if (value !== "") fail("InvalidStateError", "The value of a file input can only be emptied.");
}

/** https://html.spec.whatwg.org/multipage/input.html#dom-input-stepup */
function stepBy(input: Element, steps: number): void {
  const type = inputType(tree, input);
  const numeric = numericOf(type) ?? lacks(type, "steps");
  const step = stepOf(tree, input, numeric) ?? fail("InvalidStateError", 'An input with step="any" has no steps.');
  const limit = (name: string) => numericAttribute(tree, input, name, numeric);
  const [min, max] = type === "range" ? sliderLimits(input) : [limit("min") ?? -Infinity, limit("max") ?? Infinity];
  const base = stepBaseOf(tree, input, numeric);
  const position = (number: number) => rounded((number - base) / step);
  const old = numeric.parse(valueOfInput(input));
  const wanted = (steps > 0 ? Math.floor : Math.ceil)(position(old ?? 0)) + steps;
  const value = rounded(base + Math.min(Math.max(wanted, Math.ceil(position(min))), Math.floor(position(max))) * step);
  // Unlike the standard, Chromium lets a value that lies between steps move against the direction asked for.
  const goesBack = old !== null && Number.isInteger(position(old)) && (value - old) * steps < 0;
  if (steps === 0 || value < min || goesBack) return;
  setValue(input, numeric === NUMBER ? `${value}` : textOfNumber(input, type, instantOf(type, value)));
}

export class HTMLInputElement extends HTMLElement {
  get type(): string {
    return inputType(tree, this);
  }

  set type(type: string) {
    this.setAttribute("type", type);
  }

  get value(): string {
    return valueOfInput(this);
  }

  set value(value: string | null) {
    setValue(this, textOf(value));
  }

  get checked(): boolean {
    return checkedOf(this);
  }

  set checked(isChecked: boolean) {
    liveOf(this).isDirty = true;
    setChecked(this, Boolean(isChecked));
  }

  get indeterminate(): boolean {
    return knownOf(this)?.isIndeterminate ?? false;
  }

  set indeterminate(value: boolean) {
    liveOf(this).isIndeterminate = Boolean(value);
  }

  get valueAsNumber(): number {
    const type = inputType(tree, this);
    const number = numericOf(type)?.parse(valueOfInput(this)) ?? Number.NaN;
    return type === "week" ? instantOf(type, number) : number;
  }

  set valueAsNumber(given: number) {
    const [type, number] = [inputType(tree, this), Number(given)];
    if (Math.abs(number) === Infinity) throw new TypeError("valueAsNumber cannot be infinite.");
    const numeric = numericOf(type) ?? lacks(type, "number");
    setValue(
      this,
      numeric === NUMBER ? `${number}` : textOfNumber(this, type, type === "month" ? instantOf(type, number) : number),
    );
  }

  get valueAsDate(): Date | null {
    const type = inputType(tree, this);
    const number = hasDate(type) ? (numericOf(type)?.parse(valueOfInput(this)) ?? null) : null;
    return number === null ? null : new Date(instantOf(type, number));
  }

  set valueAsDate(date: Date | null) {
    const type = inputType(tree, this);
    if (!hasDate(type)) lacks(type, "date");
    setValue(this, textOfNumber(this, type, date?.getTime() ?? Number.NaN));
  }

  get files(): object | null {
    return inputType(tree, this) === "file" ? once(this, "files", () => Object.assign([], { item: () => null })) : null;
  }

  set files(files: object | null) {
    if (files) keep(this, "files", files);
  }

  get list(): Element | null {
    const list = elementById(this, this.getAttribute("list") ?? "");
    return list && tagOf(list) === "datalist" ? list : null;
  }

  stepUp(steps = 1): void {
    stepBy(this, steps | 0);
  }

  stepDown(steps = 1): void {
    stepBy(this, -steps | 0);
  }
}
