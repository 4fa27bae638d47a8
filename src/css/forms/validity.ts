// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constraints
// `minlength` and `maxlength` are absent on purpose: they constrain only what a user has typed.
import { asciiLowerCase } from "../../parser/chars.ts";
import { wordSet } from "../ascii.ts";
import { inherited, type Query, remembered, type Test, toParent } from "../query.ts";
import { someDescendant } from "../relations.ts";
import { hasAttribute, htmlName, type Tree, type TreeElement } from "../tree.ts";
import {
  EDITABLE_TYPES,
  inputType,
  inputValue,
  isFormAssociated,
  isOn,
  isSubmitButton,
  isTextareaEmpty,
} from "./controls.ts";
import { isOffStep, NUMBER, NUMERIC_TYPES, type NumericType, parseNumber } from "./numeric-types.ts";
import { controlsOf, radioGroupOf } from "./owners.ts";
import { patternTest } from "./pattern.ts";
import { lacksSelection } from "./select.ts";
import { isDisabled } from "./states.ts";
import { isEmailAddress, isUrl, withAsciiDomain } from "./text-formats.ts";

/** A way to break a constraint, by its name in `ValidityState`. */
export type Problem =
  "valueMissing" | "typeMismatch" | "patternMismatch" | "rangeUnderflow" | "rangeOverflow" | "stepMismatch";

const UNVALIDATED_TYPES = wordSet("button hidden image reset");

const isInDatalist = inherited<boolean>(
  toParent,
  (element, { tree }) => htmlName(tree, element) === "datalist" || undefined,
  () => false,
);

export const willValidate: Test = (element, query) => {
  const { tree } = query;
  switch (htmlName(tree, element)) {
    case "input":
      if (UNVALIDATED_TYPES.has(inputType(tree, element)) || hasAttribute(tree, element, "readonly")) return false;
      break;
    case "textarea":
      if (hasAttribute(tree, element, "readonly")) return false;
      break;
    case "button":
      if (!isSubmitButton(tree, element)) return false;
      break;
    case "select":
      break;
    default:
      if (!isFormAssociated(tree, element) || hasAttribute(tree, element, "readonly")) return false;
  }
  return !isDisabled(element, query) && !isInDatalist(element, query);
};

export function numericAttribute(tree: Tree, input: TreeElement, name: string, numeric: NumericType): number | null {
  return numeric.parse(tree.attribute(input, name) ?? "");
}

/** Null when the input has no limits. */
function isWithinLimits(tree: Tree, input: TreeElement, numeric: NumericType, value: number): boolean | null {
  const min = numericAttribute(tree, input, "min", numeric);
  const max = numericAttribute(tree, input, "max", numeric);
  if (min === null && max === null) return null;
  // A range of times may wrap around midnight.
  if (min !== null && max !== null && max < min && inputType(tree, input) === "time")
    return value >= min || value <= max;
  return (min === null || value >= min) && (max === null || value <= max);
}

/** Null when any value is allowed. */
export function stepOf(tree: Tree, input: TreeElement, numeric: NumericType): number | null {
  const written = tree.attribute(input, "step") ?? "";
  if (asciiLowerCase(written) === "any") return null;
  const step = parseNumber(written) ?? 0;
  return numeric.scaleStep(step > 0 ? step : numeric.defaultStep);
}

/** The number that steps count from. https://html.spec.whatwg.org/multipage/input.html#concept-input-min-zero */
export function stepBaseOf(tree: Tree, input: TreeElement, numeric: NumericType): number {
  return numericAttribute(tree, input, "min", numeric) ?? numericAttribute(tree, input, "value", numeric) ?? 0;
}

function numberProblems(tree: Tree, input: TreeElement, numeric: NumericType, value: number): Problem[] {
  const problems: Problem[] = [];
  if (isWithinLimits(tree, input, numeric, value) === false) {
    if (value < (numericAttribute(tree, input, "min", numeric) ?? value)) problems.push("rangeUnderflow");
    if (value > (numericAttribute(tree, input, "max", numeric) ?? value)) problems.push("rangeOverflow");
  }
  const base = stepBaseOf(tree, input, numeric);
  const step = stepOf(tree, input, numeric);
  if (step !== null && value !== base && isOffStep(value, base, step, numeric === NUMBER))
    problems.push("stepMismatch");
  return problems;
}

/** A slider moves to a step within its limits. That fails only if steps count from `value` and all miss the track. */
function isSliderValid(tree: Tree, input: TreeElement): boolean {
  const base = numericAttribute(tree, input, "value", NUMBER);
  const step = stepOf(tree, input, NUMBER);
  if (base === null || step === null || numericAttribute(tree, input, "min", NUMBER) !== null) return true;
  const max = Math.max(0, numericAttribute(tree, input, "max", NUMBER) ?? 100);
  const lowestStep = base - Math.floor(base / step) * step;
  return lowestStep <= max || !isOffStep(0, base, step, true) || !isOffStep(max, base, step, true);
}

function emailAddresses(tree: Tree, input: TreeElement, value: string): string[] {
  return (hasAttribute(tree, input, "multiple") ? value.split(",") : [value]).map(withAsciiDomain);
}

function textProblems(tree: Tree, input: TreeElement, type: string, value: string): Problem[] {
  const problems: Problem[] = [];
  const values = type === "email" ? emailAddresses(tree, input, value) : [value];
  if (type === "email" ? !values.every(isEmailAddress) : type === "url" && !isUrl(value)) problems.push("typeMismatch");
  const pattern = tree.attribute(input, "pattern");
  if (pattern !== null && !values.every(patternTest(pattern))) problems.push("patternMismatch");
  return problems;
}

const missingIf = (isMissing: boolean): Problem[] => (isMissing ? ["valueMissing"] : []);

/** A field that nobody can type in is not missing its value. */
const mustBeFilled: Test = (field, query) =>
  hasAttribute(query.tree, field, "required") &&
  !hasAttribute(query.tree, field, "readonly") &&
  !isDisabled(field, query);

function inputProblems(input: TreeElement, query: Query): Problem[] {
  const { tree } = query;
  const type = inputType(tree, input);
  const isRequired = hasAttribute(tree, input, "required");
  if (type === "checkbox") return missingIf(isRequired && !isOn(tree, input, "checked"));
  if (type === "file") return missingIf(isRequired);
  if (type === "range") return isSliderValid(tree, input) ? [] : ["stepMismatch"];
  if (type === "radio") {
    const group = radioGroupOf(input, query);
    return missingIf(group.isRequired && group.checked === null);
  }
  if (!EDITABLE_TYPES.has(type)) return [];

  const value = inputValue(tree, input, type);
  if (value === "") return missingIf(mustBeFilled(input, query));
  const numeric = NUMERIC_TYPES.get(type);
  if (numeric === undefined) return textProblems(tree, input, type, value);
  return numberProblems(tree, input, numeric, numeric.parse(value) as number);
}

/** The constraints of its markup that a control breaks, whether or not it is validated. */
export function problemsOf(control: TreeElement, query: Query): Problem[] {
  const { tree } = query;
  const name = tree.localName(control);
  if (name === "input") return inputProblems(control, query);
  if (name === "textarea") return missingIf(mustBeFilled(control, query) && isTextareaEmpty(tree, control));
  return missingIf(name === "select" && hasAttribute(tree, control, "required") && lacksSelection(control, query));
}

const breaksConstraints: Test = (control, query) =>
  Boolean(query.tree.liveState?.(control)?.customError) || problemsOf(control, query).length > 0;

export const isInvalidControl: Test = (element, query) =>
  willValidate(element, query) && breaksConstraints(element, query);
const holdsInvalidControl = someDescendant(isInvalidControl);
const ownsInvalidControl = remembered((form, query) =>
  controlsOf(form, query).some((control) => isInvalidControl(control, query)),
);

/** Null for an element that is neither valid nor invalid. */
export function validityOf(element: TreeElement, query: Query): "valid" | "invalid" | null {
  const name = htmlName(query.tree, element);
  if (name === "form") return ownsInvalidControl(element, query) ? "invalid" : "valid";
  if (name === "fieldset") return holdsInvalidControl(element, query) ? "invalid" : "valid";
  if (!willValidate(element, query)) return null;
  return breaksConstraints(element, query) ? "invalid" : "valid";
}

/** Null for an element that is neither in range nor out of it. */
export function rangeStateOf(element: TreeElement, query: Query): "in-range" | "out-of-range" | null {
  const { tree } = query;
  if (htmlName(tree, element) !== "input" || !willValidate(element, query)) return null;
  const type = inputType(tree, element);
  // A slider moves its value into range.
  if (type === "range") return "in-range";
  const numeric = NUMERIC_TYPES.get(type);
  if (numeric === undefined) return null;
  const value = numeric.parse(inputValue(tree, element, type));
  // Chromium counts an empty field as in range even when it has no limits.
  const isWithin = value === null || isWithinLimits(tree, element, numeric, value);
  if (isWithin === null) return null;
  return isWithin ? "in-range" : "out-of-range";
}
