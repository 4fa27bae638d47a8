import { type MaybeTarget, requireElement } from "./target.ts";

/** Whether the element's content is taller or wider than the element. */
export function isElementScrollable(target: MaybeTarget): boolean {
  const element = requireElement(target, "check for scrolling");
  return element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
}

/** How far to scroll along one axis. Of something too large to fit, the start is shown. */
function distanceToReveal(start: number, size: number, room: number): number {
  return Math.min(start, Math.max(0, start + size - room));
}

/** Scrolls `parent`, and nothing around it, just far enough to show the element. */
export function keepElementVisibleIn(target: MaybeTarget, parent: MaybeTarget): void {
  const box = requireElement(target, "keep the element visible").getBoundingClientRect();
  const scroller = requireElement(parent, "scroll the parent");
  // The page's own box moves as it scrolls, while its window stays at the origin.
  const isPage = scroller === scroller.ownerDocument.scrollingElement;
  const { top, left } = isPage ? { top: 0, left: 0 } : scroller.getBoundingClientRect();
  scroller.scrollBy(
    distanceToReveal(box.left - left - scroller.clientLeft, box.width, scroller.clientWidth),
    distanceToReveal(box.top - top - scroller.clientTop, box.height, scroller.clientHeight),
  );
}
