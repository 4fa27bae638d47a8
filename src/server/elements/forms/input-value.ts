// An input's value by its type. https://html.spec.whatwg.org/multipage/input.html#dom-input-value
import { EDITABLE_TYPES, inputType, inputValue } from "../../../css/forms/controls.ts";
import { NUMBER } from "../../../css/forms/numeric-types.ts";
import { numericAttribute, stepBaseOf, stepOf } from "../../../css/forms/validity.ts";
import type { Element } from "../../../html/element.ts";
import { knownOf } from "../../live.ts";
import { tree } from "../state.ts";

export const DAY = 86_400_000;

/** Whether a type has a value apart from its attribute. */
export const hasOwnValue = (type: string): boolean => EDITABLE_TYPES.has(type) || type === "range" || type === "color";

/** Drops the error of binary arithmetic, by which three steps of 0.1 are not 0.3. */
export const rounded = (number: number): number => Number(number.toPrecision(15));

export function sliderLimits(input: Element): [min: number, max: number] {
  const min = numericAttribute(tree, input, "min", NUMBER) ?? 0;
  return [min, Math.max(min, numericAttribute(tree, input, "max", NUMBER) ?? 100)];
}

function sliderValue(input: Element, written: string): number {
  const [min, max] = sliderLimits(input);
  const value = Math.min(Math.max(NUMBER.parse(written) ?? (min + max) / 2, min), max);
  const step = stepOf(tree, input, NUMBER);
  if (step === null) return value;
  const base = stepBaseOf(tree, input, NUMBER);
  const nearest = rounded(base + Math.round(rounded((value - base) / step)) * step);
  const stepped = rounded(nearest > max ? nearest - step : nearest < min ? nearest + step : nearest);
  return stepped < min || stepped > max ? value : stepped;
}

const withoutZeroSeconds = (time: string): string =>
  time
    .replace(/(\.\d*?)0+$/, "$1")
    .replace(/\.$/, "")
    .replace(/(:\d\d):00$/, "$1");

export function valueOfInput(input: Element, type: string = inputType(tree, input)): string {
  if (EDITABLE_TYPES.has(type)) {
    const value = inputValue(tree, input, type);
    return type === "datetime-local" ? withoutZeroSeconds(value.replace(" ", "T")) : value;
  }
  const attribute = input.getAttribute("value");
  if (!hasOwnValue(type))
    return type === "file" ? "" : (attribute ?? (type === "checkbox" || type === "radio" ? "on" : ""));
  const written = knownOf(input)?.value ?? attribute ?? "";
  if (type === "range") return `${sliderValue(input, written)}`;
  return /^#[\da-f]{6}$/i.test(written) ? written.toLowerCase() : "#000000";
}

/** The instant that a number stands for. Months and weeks are counted from 1970, as the selector engine counts them. */
export function instantOf(type: string, number: number): number {
  if (type === "month") return Date.UTC(1970, number);
  return type === "week" ? (number * 7 - 3) * DAY : number;
}

export function textOfInstant(type: string, instant: number): string {
  // A week belongs to the year of its Thursday.
  const date = new Date(type === "week" ? Math.floor((instant / DAY + 3) / 7) * 7 * DAY : instant);
  if (Number.isNaN(date.getTime())) return "";
  const [day, clock] = date.toISOString().replace(/^\+0*/, "").slice(0, -1).split("T");
  const time = clock.replace(/(?::00)?\.000$/, "");
  if (type === "time") return time;
  if (type === "date") return day;
  if (type === "month") return day.slice(0, -"-01".length);
  if (type !== "week") return `${day}T${time}`;
  const week = Math.floor((date.getTime() - new Date(date).setUTCMonth(0, 1)) / DAY / 7) + 1;
  return `${day.slice(0, -"-01-01".length)}-W${`${week}`.padStart(2, "0")}`;
}
