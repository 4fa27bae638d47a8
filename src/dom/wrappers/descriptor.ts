import { clsx, type ElementClassDescriptor } from "../build/classes.ts";
import { describe } from "../describe.ts";
import { isNode, kindOf } from "../kinds.ts";
import { assignAttribute } from "./attributes.ts";
import { type DOMContent, isEntity } from "./content.ts";
import { setStyles, setVariables } from "./styles.ts";
import type { AttributeKey, AttributeValue, DomEntity, StyleValue } from "./types.ts";

/** A descriptor for any tag. */
interface Descriptor extends Partial<Record<AttributeKey, AttributeValue>> {
  content?: DOMContent;
  classes?: ElementClassDescriptor;
  attribs?: Record<string, AttributeValue>;
  style?: Record<string, StyleValue>;
  cssVariables?: Record<string, StyleValue>;
  on?: Record<string, ((event: Event) => void) | undefined>;
}

const ATTRIBUTE_KEYS: readonly AttributeKey[] = ["value", "src", "href", "width", "height", "type", "name"];

/** Reads the argument of `$.tag()`, which is a descriptor or else content. */
export function toDescriptor(details: unknown): Descriptor {
  const isDescriptor = kindOf(details) === "Object" && !isNode(details) && !isEntity(details);
  return isDescriptor ? (details as Descriptor) : { content: details as DOMContent };
}

function table<Value>(key: string, values: Record<string, Value> | undefined): Record<string, Value> {
  // Falsy is allowed, for `style: isWide && { … }`.
  if (!values) return {};
  if (typeof values === "object" && !Array.isArray(values)) return values;
  throw new TypeError(`A descriptor's "${key}" must be an object of names to values, but got ${describe(values)}.`);
}

export function addClasses(element: Element, classes: ElementClassDescriptor): void {
  for (const name of clsx(classes).split(/[ \t\n\f\r]+/)) if (name !== "") element.classList.add(name);
}

/** A slider has cut its value down to the limits that it had then. Firefox reads it again only if it changes. */
function rewriteValue(slider: Element): void {
  const value = slider.getAttribute("value");
  if (value !== null) for (const text of ["", value]) slider.setAttribute("value", text);
}

export function applyDescriptor(wrapper: DomEntity<Element>, descriptor: Descriptor): void {
  const { element } = wrapper;
  const attribs = table("attribs", descriptor.attribs);
  addClasses(element, descriptor.classes);
  for (const name of ATTRIBUTE_KEYS) {
    // Never set and then overwritten: a `src` starts to load at once.
    if (descriptor[name] !== undefined && attribs[name] === undefined) assignAttribute(element, name, descriptor[name]);
  }
  for (const [name, value] of Object.entries(attribs)) if (value !== undefined) assignAttribute(element, name, value);
  if (element.getAttribute("type") === "range") rewriteValue(element);
  setStyles(element, table("style", descriptor.style));
  setVariables(element, table("cssVariables", descriptor.cssVariables));
  for (const [type, listener] of Object.entries(table("on", descriptor.on))) if (listener) wrapper.on(type, listener);
  // After the attributes: without `multiple`, a <select> would unselect options as they arrive.
  wrapper.append(descriptor.content);
}
