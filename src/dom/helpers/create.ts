import { HTML_NAMESPACE, type SVG_NAMESPACE } from "../../parser/namespaces.ts";
import { contentOf, createInNamespace } from "../build/element.ts";
import { inherited } from "../build/inherited.ts";
import { type ElementOf, namespaceOfTag, type TagName } from "../build/tags.ts";
import { describe } from "../describe.ts";
import { isNode } from "../kinds.ts";
import { setAttribute, setAttributes } from "./attributes.ts";
import type { CreateElementOptions, Listener, Settings } from "./create-options.ts";
import { setCssVars } from "./css-vars.ts";
import { setDatasetEntries } from "./dataset.ts";
import { setStyles } from "./styles.ts";
import type { WritableValue } from "./values.ts";

/** A node, or text. `null`, `undefined` and `false` are skipped. */
export type ElementChild = Node | string | number | false | null | undefined;

function setProperty(element: Element, name: string, value: unknown): void {
  const properties = element as unknown as Record<string, unknown>;
  // SVG's `r`, `viewBox` and the like are read-only views of attributes, and `d` or `fill` has no property at all.
  const isAttribute =
    element.namespaceURI !== HTML_NAMESPACE && (!(name in element) || "baseVal" in Object(properties[name]));
  if (isAttribute) setAttribute(element, name === "className" ? "class" : name, value as WritableValue);
  else properties[name] = value;
}

function listen(element: Element, type: string, given: Listener<Element, Event>): void {
  const { listener, options } = typeof given === "object" ? given : { listener: given, options: undefined };
  if (typeof listener !== "function") {
    throw new TypeError(`on.${type} must be a function or { listener, options }, not ${describe(given)}.`);
  }
  element.addEventListener(type, listener, options);
}

function appendChild(parent: ParentNode, child: ElementChild): void {
  if (child === null || child === undefined || child === false) return;
  if (typeof child === "string" || typeof child === "number") inherited(parent, "append").call(parent, String(child));
  else if (isNode(child)) parent.appendChild(child);
  else throw new TypeError(`A child must be a node or text, not ${describe(child)}. Spread an array: ...children.`);
}

/** Makes an HTML or SVG element. Strings among the children are text, never markup. */
export function createElement<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  options: CreateElementOptions<SVGElementTagNameMap[Tag]> & { namespace: typeof SVG_NAMESPACE },
  ...children: ElementChild[]
): SVGElementTagNameMap[Tag];
export function createElement<Tag extends TagName | (string & {})>(
  tag: Tag,
  options?: CreateElementOptions<ElementOf<Tag>> | null,
  ...children: ElementChild[]
): ElementOf<Tag>;
export function createElement(tag: string, options?: object | null, ...children: ElementChild[]): Element {
  if (typeof tag !== "string") throw new TypeError(`createElement needs a tag name, not ${describe(tag)}.`);
  const given = options ?? {};
  if (typeof given !== "object" || isNode(given) || Array.isArray(given)) {
    throw new TypeError(`Options come before children: write createElement(${describe(tag)}, {}, child).`);
  }
  const { attributes, dataset, styles, cssVars, on, namespace, ...properties }: Settings<Element> = given;
  const element = createInNamespace(namespace ?? namespaceOfTag(tag), tag, document);

  if (attributes) setAttributes(element, attributes);
  if (cssVars) setCssVars(cssVars, element);
  if (dataset) setDatasetEntries(element, dataset);
  if (styles) setStyles(element, styles);
  for (const [type, listener] of Object.entries(on ?? {})) {
    if (listener) listen(element, type, listener);
  }
  const entries = Object.entries(properties).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) setProperty(element, name, value);
  for (const child of children) appendChild(contentOf(element), child);
  // A <select> can choose only among the options that it already holds, and a slider only within its limits.
  for (const [name, value] of /^(select|input)$/.test(element.localName) ? entries : []) {
    if (name === "value" || name === "selectedIndex") setProperty(element, name, value);
  }
  return element;
}
