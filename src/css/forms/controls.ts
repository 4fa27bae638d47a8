// What kind of control an element is, and what value it has.
import { asciiLowerCase } from "../../parser/chars.ts";
import { trimAsciiWhitespace, wordSet } from "../ascii.ts";
import { hasAttribute, htmlName, type Tree, type TreeElement } from "../tree.ts";
import { NUMERIC_TYPES } from "./numeric-types.ts";

const TEXT = "email password search tel text url";
const TYPED_IN = `${TEXT} date datetime-local month number time week`;

export const TEXT_TYPES = wordSet(TEXT);
/** The types that `readonly` applies to. */
export const EDITABLE_TYPES = wordSet(TYPED_IN);
/** The types that `required` applies to. */
export const REQUIRABLE_TYPES = wordSet(`${TYPED_IN} checkbox file radio`);
const INPUT_TYPES = wordSet(`${TYPED_IN} button checkbox color file hidden image radio range reset submit`);

export function inputType(tree: Tree, input: TreeElement): string {
  const type = asciiLowerCase(tree.attribute(input, "type") ?? "");
  return INPUT_TYPES.has(type) ? type : "text";
}

// https://html.spec.whatwg.org/multipage/form-elements.html#concept-submit-button
export function isSubmitButton(tree: Tree, element: TreeElement): boolean {
  const name = htmlName(tree, element);
  if (name !== "input" && name !== "button") return false;
  const type = asciiLowerCase(tree.attribute(element, "type") ?? "");
  if (type === "submit") return true;
  if (name === "input") return type === "image";
  if (type === "button" || type === "reset") return false;
  return !hasAttribute(tree, element, "command") && !hasAttribute(tree, element, "commandfor");
}

/** The value of an input of one of the editable types, after sanitization. */
// https://html.spec.whatwg.org/multipage/input.html#value-sanitization-algorithm
export function inputValue(tree: Tree, input: TreeElement, type: string): string {
  const written = tree.liveState?.(input)?.value ?? tree.attribute(input, "value") ?? "";
  const numeric = NUMERIC_TYPES.get(type);
  if (numeric !== undefined) return numeric.parse(written) === null ? "" : written;

  const value = written.replace(/[\r\n]/g, "");
  if (type === "email" && hasAttribute(tree, input, "multiple")) {
    return value.split(",").map(trimAsciiWhitespace).join(",");
  }
  return type === "email" || type === "url" ? trimAsciiWhitespace(value) : value;
}

/** Whether an input is checked or an option selected, before its rivals are counted. */
export function isOn(tree: Tree, element: TreeElement, attribute: "checked" | "selected"): boolean {
  return tree.liveState?.(element)?.isOn ?? hasAttribute(tree, element, attribute);
}

/** Whether a custom element takes part in forms. */
export function isFormAssociated(tree: Tree, element: TreeElement): boolean {
  return tree.liveState?.(element)?.isFormAssociated === true;
}

export function isTextareaEmpty(tree: Tree, textarea: TreeElement): boolean {
  const value = tree.liveState?.(textarea)?.value ?? null;
  if (value !== null) return value === "";
  for (const child of tree.contents(textarea)) {
    if (typeof child === "string" && child !== "") return false;
  }
  return true;
}
