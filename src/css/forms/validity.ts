// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constraints
// `minlength` and `maxlength` are absent on purpose: they constrain only what a user has typed.
import { asciiLowerCase } from "../../parser/chars.ts";
import { wordSet } from "../ascii.ts";
import { inherited, type Query, remembered, type Test, toParent } from "../query.ts";
import { someDescendant } from "../relations.ts";
import { hasAttribute, htmlName, type Tree, type TreeElement } from "../tree.ts";
import { EDITABLE_TYPES, inputType, inputValue, isSubmitButton, isTextareaEmpty } from "./controls.ts";
import { isOffStep, NUMBER, NUMERIC_TYPES, type NumericType, parseNumber } from "./numeric-types.ts";
import { controlsOf, radioGroupOf } from "./owners.ts";
import { lacksSelection } from "./select.ts";
import { isDisabled } from "./states.ts";
import { isEmailAddress, isUrl, patternTest, withAsciiDomain } from "./text-formats.ts";

const UNVALIDATED_TYPES = wordSet("button hidden image reset");

const isInDatalist = inherited<boolean>(
  toParent,
  (element, { tree }) => htmlName(tree, element) === "datalist" || undefined,
  () => false,
);

const willValidate: Test = (element, query) => {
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
      return false;
  }
  return !isDisabled(element, query) && !isInDatalist(element, query);
};

function numericAttribute(tree: Tree, input: TreeElement, name: string, numeric: NumericType): number | null {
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
function stepOf(tree: Tree, input: TreeElement, numeric: NumericType): number | null {
  const written = tree.attribute(input, "step") ?? "";
  if (asciiLowerCase(written) === "any") return null;
  const step = parseNumber(written) ?? 0;
  return numeric.scaleStep(step > 0 ? step : numeric.defaultStep);
}

function isNumberValid(tree: Tree, input: TreeElement, numeric: NumericType, value: number): boolean {
  if (isWithinLimits(tree, input, numeric, value) === false) return false;
  // With no minimum, steps count from the `value` attribute, which is the value itself.
  const base = numericAttribute(tree, input, "min", numeric);
  const step = stepOf(tree, input, numeric);
  return base === null || step === null || !isOffStep(value, base, step, numeric === NUMBER);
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

function isTextValid(tree: Tree, input: TreeElement, type: string, value: string): boolean {
  const values = type === "email" ? emailAddresses(tree, input, value) : [value];
  if (type === "email" && !values.every(isEmailAddress)) return false;
  if (type === "url" && !isUrl(value)) return false;
  const pattern = tree.attribute(input, "pattern");
  return pattern === null || values.every(patternTest(pattern));
}

const isInputValid: Test = (input, query) => {
  const { tree } = query;
  const type = inputType(tree, input);
  const isRequired = hasAttribute(tree, input, "required");
  if (type === "checkbox") return !isRequired || hasAttribute(tree, input, "checked");
  if (type === "file") return !isRequired;
  if (type === "range") return isSliderValid(tree, input);
  if (type === "radio") {
    const group = radioGroupOf(input, query);
    return !group.isRequired || group.checked !== null;
  }
  if (!EDITABLE_TYPES.has(type)) return true;

  const value = inputValue(tree, input, type);
  if (value === "") return !isRequired;
  const numeric = NUMERIC_TYPES.get(type);
  if (numeric === undefined) return isTextValid(tree, input, type, value);
  return isNumberValid(tree, input, numeric, numeric.parse(value) as number);
};

const breaksConstraints: Test = (control, query) => {
  const { tree } = query;
  const name = tree.localName(control);
  if (name === "input") return !isInputValid(control, query);
  if (name === "button" || !hasAttribute(tree, control, "required")) return false;
  return name === "select" ? lacksSelection(control, query) : isTextareaEmpty(tree, control);
};

const isInvalidControl: Test = (element, query) => willValidate(element, query) && breaksConstraints(element, query);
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
  const value = numericAttribute(tree, element, "value", numeric);
  // Chromium counts an empty field as in range even when it has no limits.
  const isWithin = value === null || isWithinLimits(tree, element, numeric, value);
  if (isWithin === null) return null;
  return isWithin ? "in-range" : "out-of-range";
}
