import type { ElementOf, TagName } from "../build/tags.ts";
import { describe } from "../describe.ts";
import { isElement } from "../kinds.ts";
import { InvalidElementError } from "./errors.ts";

/** An element, or a CSS selector for one. Any `EventTarget` is accepted, so that `event.target` needs no cast. */
export type Target = EventTarget | string;

/** A target, or what a failed search gave in its place. */
export type MaybeTarget = Target | null | undefined;

/** A tag as a type argument. `"*"` stands for any HTML element. */
export type AnyTag = TagName | "*";

/** The element that a target stands for: an element keeps its type, and a tag name gives that tag's. */
export type ElementFor<T> = T extends Element ? T : T extends string ? ElementOf<T> : HTMLElement;

/** Where to search: an element, a document or a fragment. */
export function toParent(parent: MaybeTarget): ParentNode | null {
  if (typeof parent === "string") return document.querySelector(parent);
  return (parent as ParentNode | null | undefined)?.querySelector ? (parent as ParentNode) : null;
}

/** The element that a target stands for, or `null`. A selector is looked up in `parent`, by default the document. */
export function toElement<T extends Target = HTMLElement>(
  target: T | MaybeTarget,
  parent?: MaybeTarget,
): ElementFor<T> | null {
  const found = typeof target === "string" ? toParent(parent ?? document)?.querySelector(target) : target;
  return isElement(found) ? (found as ElementFor<T>) : null;
}

/** `action` finishes the sentence "Cannot …". */
export function requireElement(target: MaybeTarget, action: string): HTMLElement {
  const element = toElement<HTMLElement>(target);
  if (element) return element;
  throw new InvalidElementError(
    typeof target === "string"
      ? `Cannot ${action}: nothing in the document matches ${describe(target)}. Check the selector, or pass the element.`
      : `Cannot ${action}: ${describe(target)} is not an element. Pass an element or a CSS selector.`,
  );
}

/** Gives `event.target` or the like an element's type. Throws unless it is an element; the tag is taken on trust. */
export function asElement<T extends Target = HTMLElement>(
  target: (T & EventTarget) | EventTarget | null | undefined,
): ElementFor<T> {
  if (isElement(target)) return target as ElementFor<T>;
  throw new InvalidElementError(
    `asElement needs an element, not ${describe(target)}. For a selector, or a target that may be missing, use toElement.`,
  );
}
