import { inherited } from "../build/inherited.ts";
import { describe } from "../describe.ts";
import { type ElementFor, type MaybeTarget, type Target, toElement, toParent } from "./target.ts";

const FOCUSABLE =
  ":is(a[href], area[href], button, input, select, textarea, iframe, audio[controls], video[controls], [tabindex]," +
  ' details > summary:first-of-type, [contenteditable]:not([contenteditable="false" i]))' +
  ':not(:disabled, input[type="hidden" i], [tabindex^="-"], [inert], [inert] *)';

/** The elements inside `parent`, by default the document, whose markup makes them tab stops. Styles are not read. */
export function findAllFocusable(parent?: MaybeTarget): HTMLElement[] {
  return Array.from(toParent(parent ?? document)?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? []);
}

/** When and how `focusElement` acts. */
export interface FocusElementOptions<Focused = HTMLElement> {
  /** Milliseconds to wait. Default: 0. */
  delay?: number;
  /** Where a selector is looked up. Default: the document. */
  parent?: MaybeTarget;
  /** Leaves the scroll position as it is. Default: `false`. */
  preventScroll?: boolean;
  /** Called after focusing, if the element was found. */
  onDone?: (element: Focused) => void;
}

/** Focuses an element on a timer. A selector is looked up only then, so the element need not exist yet. */
export function focusElement<T extends Target = HTMLElement>(
  target: T | MaybeTarget,
  { delay = 0, parent, preventScroll = false, onDone }: FocusElementOptions<ElementFor<T>> = {},
): void {
  // Checked now, since on the timer it would fail far from the mistake.
  if (onDone && typeof onDone !== "function")
    throw new TypeError(`onDone must be a function, not ${describe(onDone)}.`);
  setTimeout(() => {
    const element = toElement<HTMLElement>(target, parent);
    if (!element) return;
    inherited(element, "focus").call(element, { preventScroll });
    onDone?.(element as ElementFor<T>);
  }, delay);
}
