// Small questions about one element.
import { splitTokens } from "../css/ascii.ts";
import { CONTROL } from "../css/cascade/defaults.ts";
import { type DomElement, type DomNode, type DomParent, isSvg, type LiveElement } from "../css/dom.ts";
import { roleNamed } from "./aria.ts";

/** What a live DOM knows of a control. A static one has only the attributes. */
export interface LiveControl extends DomElement {
  readonly value?: string | number;
  readonly indeterminate?: boolean;
}

/** An attribute or, failing that, what the element's internals have in its place. */
export function ariaAttribute(element: LiveElement, name: string): string | null {
  return element.getAttribute(name) ?? element.$$extras?.live?.aria?.get(name) ?? null;
}

export function isBlank(text: string | null): boolean {
  return !text || !/[^\t\n\f\r ]/.test(text);
}

/** One space for each run of ASCII white space, and none at the ends. */
export function collapse(text: string): string {
  return splitTokens(text).join(" ");
}

/** An attribute that holds a keyword, in lower case, or "". */
export function keyword(element: DomElement, name: string): string {
  return ariaAttribute(element, name)?.trim().toLowerCase() ?? "";
}

export function ariaFlag(element: DomElement, name: string): boolean | "mixed" | null {
  const value = keyword(element, `aria-${name}`);
  if (value === "" || value === "undefined") return null;
  return value === "mixed" ? value : value !== "false";
}

/** The role attribute's first word that is a role, and that `accepts` lets stand. */
export function declaredRole(element: DomElement, accepts: (role: string) => boolean = () => true): string | null {
  const words = ariaAttribute(element, "role");
  if (!words) return null;
  return (
    splitTokens(words)
      .map(roleNamed)
      .find((role) => role !== null && accepts(role)) ?? null
  );
}

export function childNamed(parent: DomParent, localName: string): DomElement | null {
  let child = parent.firstElementChild;
  while (child !== null && child.localName !== localName) child = child.nextElementSibling;
  return child;
}

/** The type of an `<input>`, or "" for any other element. */
export function inputType(element: DomElement): string {
  return element.localName === "input" ? keyword(element, "type") || "text" : "";
}

export function isLink(element: DomElement): boolean {
  return element.hasAttribute("href") || (isSvg(element) && element.hasAttribute("xlink:href"));
}

export function isFocusable(element: DomElement): boolean {
  const name = element.localName;
  if (CONTROL.test(name)) return !element.matches(":disabled");
  return (
    /^\s*[+-]?\d/.test(element.getAttribute("tabindex") ?? "") ||
    ((name === "a" || name === "area") && isLink(element)) ||
    isSummary(element) ||
    isEditable(element)
  );
}

/** Whether an element is the one that opens a `<details>`. */
export function isSummary(element: DomElement): boolean {
  if (element.localName !== "summary" || element.parentElement?.localName !== "details") return false;
  // Looking back only as far as the last one keeps many of them linear.
  let before = element.previousElementSibling;
  while (before && before.localName !== "summary") before = before.previousElementSibling;
  return !before;
}

/** Text without the characters that leave no mark, and with one kind of space. */
export function asSeen(text: string): string {
  return text
    .replace(/[\u200b\u00ad]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** Text as `text-transform` shows it. */
export function transformed(text: string, transform: string): string {
  if (transform === "uppercase") return text.toUpperCase();
  if (transform === "lowercase") return text.toLowerCase();
  return transform === "capitalize"
    ? text.replace(/(?<![\p{L}\p{N}'’_])\p{Ll}/gu, (first) => first.toUpperCase())
    : text;
}

export function isEditable(element: DomElement): boolean {
  return /^(true|plaintext-only|)$/i.test(element.getAttribute("contenteditable") ?? "false");
}

export function checkNode(node: DomNode, kind: "An element" | "An element, a document or a shadow root"): void {
  const isFit = kind === "An element" ? node?.nodeType === 1 : typeof (node as DomParent)?.querySelector === "function";
  if (!isFit) throw new TypeError(`${kind} is needed here, but this is ${describeValue(node)}.`);
}

/** A wrong argument as a message calls it. Not every object can be turned into a string. */
export function describeValue(value: unknown): string {
  return value && typeof value === "object" ? Object.prototype.toString.call(value) : String(value) || "empty";
}
