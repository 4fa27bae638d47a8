import { type MaybeTarget, requireElement } from "./target.ts";
import { parseValue } from "./values.ts";

/**
 * A field's value: whether a checkbox or radio button is checked, a date or number if the input holds one, or text.
 * The value of a `<select>` is parsed as an attribute's is.
 */
export function getElementValue<Value = string | number | boolean | Date>(target: MaybeTarget): Value;
export function getElementValue(target: MaybeTarget): unknown {
  const field = requireElement(target, "get the value") as HTMLInputElement;
  if (field.localName === "select") return field.value && parseValue(field.value);
  if (field.type === "checkbox" || field.type === "radio") return field.checked;
  // A date has a number too, so it is asked for first.
  return field.valueAsDate ?? (Number.isFinite(field.valueAsNumber) ? field.valueAsNumber : field.value);
}

/** The width in whole pixels that an input needs for its value, or else its placeholder, with padding and border. */
export function getInputWidth(target: MaybeTarget): number {
  const input = requireElement(target, "measure the input") as HTMLInputElement;
  const { ownerDocument } = input;
  const style = getComputedStyle(input);
  const ruler = ownerDocument.createElement("span");
  ruler.style.cssText = "all: initial; position: fixed; visibility: hidden; white-space: pre";
  // The longhands, since `font` computes to nothing when it cannot express them all.
  for (const name of Array.from(style)) {
    const shapesText = /^(font-|letter-spacing|word-spacing|text-transform)/.test(name);
    if (shapesText) ruler.style.setProperty(name, style.getPropertyValue(name));
  }
  // A password is drawn as bullets, and must not be copied into the page.
  const shown = input.type === "password" ? "•".repeat(input.value.length) : input.value;
  ruler.textContent = shown || input.placeholder;
  ownerDocument.documentElement.append(ruler);
  const { width } = ruler.getBoundingClientRect();
  ruler.remove();
  const sides = [style.borderLeftWidth, style.paddingLeft, style.paddingRight, style.borderRightWidth];
  return Math.ceil(sides.reduce((sum, side) => sum + (Number.parseFloat(side) || 0), width));
}
