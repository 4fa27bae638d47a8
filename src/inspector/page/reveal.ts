import { selfAndAncestors } from "./ancestors.ts";

type Box = Pick<DOMRect, "top" | "right" | "bottom" | "left">;

/** How far to scroll an axis to bring a span a third of the way in; not at all if part of it shows. */
const distance = (start: number, end: number, from: number, to: number): number =>
  end > from && start < to ? 0 : start - from - (to - from) / 3;

function scrollTo(element: Element, scroller: Element | Window, view: Box): void {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  scroller.scrollBy({
    top: distance(top, bottom, view.top, view.bottom),
    left: distance(left, right, view.left, view.right),
    behavior: "instant",
  });
}

/** Scrolls the inspected page alone: `scrollIntoView` would move the inspector too, and the field from under the hands. */
export function reveal(element: Element): void {
  const { defaultView: view, scrollingElement } = element.ownerDocument;
  if (!view || element.getClientRects().length === 0) return;
  const [, ...ancestors] = selfAndAncestors(element);
  for (const ancestor of ancestors) {
    if (ancestor !== scrollingElement) scrollTo(element, ancestor, ancestor.getBoundingClientRect());
  }
  scrollTo(element, view, { top: 0, right: view.innerWidth, bottom: view.innerHeight, left: 0 });
}
