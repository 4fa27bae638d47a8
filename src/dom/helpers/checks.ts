// Questions about elements. None throws for a missing target, so that `event.target` can be passed as it comes.
import { inherited } from "../build/inherited.ts";
import { type MaybeTarget, toElement, toParent } from "./target.ts";

/** Whether the target is an element, or a selector that matches one. */
export function elementExists(target: MaybeTarget): boolean {
  return toElement(target) !== null;
}

/** Whether the element has this id. */
export function idMatches(target: MaybeTarget, id: string): boolean {
  const element = toElement(target);
  // Not `element.id`: on a form, a field named "id" takes its place.
  return element !== null && (element.getAttribute("id") ?? "") === id;
}

/** Whether the element has this tag, in any case. */
export function isElementType(target: MaybeTarget, tag: string): boolean {
  return toElement(target)?.localName.toLowerCase() === tag.toLowerCase();
}

/** Whether the element is an `<input>` and, if a type is given, of that type. */
export function isInputType(target: MaybeTarget, type?: string): boolean {
  const input = toElement<"input">(target);
  if (input?.localName !== "input") return false;
  return type === undefined || (input.type ?? input.getAttribute("type") ?? "text") === type.toLowerCase();
}

function elementsOf(targets: MaybeTarget | readonly MaybeTarget[]): (Element | null)[] {
  return [targets].flat().map((target) => toElement(target));
}

/** Whether `target` exists and is `candidates`, or one of them. */
export function areElementsSame(candidates: MaybeTarget | readonly MaybeTarget[], target: MaybeTarget): boolean {
  const element = toElement(target);
  return element !== null && elementsOf(candidates).includes(element);
}

/** Whether `target` is none of `candidates`. Two missing elements are neither the same nor different. */
export function areElementsDifferent(candidates: MaybeTarget | readonly MaybeTarget[], target: MaybeTarget): boolean {
  return !elementsOf(candidates).includes(toElement(target));
}

function contains(root: ParentNode | null, node: Node | null): boolean {
  return root !== null && inherited(root, "contains").call(root, node);
}

/** Whether `child` is inside `parent`, at any depth. */
export function isElementChildOf(child: MaybeTarget, parent: MaybeTarget): boolean {
  return contains(toParent(parent), toElement(child)?.parentNode ?? null);
}

/** Whether `child` is `parent` or is inside it. */
export function isElementSameOrChildOf(child: MaybeTarget, parent: MaybeTarget): boolean {
  return contains(toParent(parent), toElement(child));
}

/** Like `isElementSameOrChildOf`, but a selector for `child` is looked up inside `parent`. */
export function hasParentElement(child: MaybeTarget, parent: MaybeTarget): boolean {
  const root = toParent(parent);
  return contains(root, toElement(child, root));
}
