import { describe } from "../describe.ts";
import { type MaybeTarget, requireElement } from "../helpers/target.ts";

/** What `isElementInViewport` asks. */
export interface ViewportSettings {
  /** The share of the element's area that must be inside, up to 1, the default. With 0, none of it may be. */
  amount?: number;
  /** Edges in client coordinates. Default: the window's. */
  viewport?: { top?: number; right?: number; bottom?: number; left?: number };
}

/** Whether an element lies inside the viewport: wholly, or by `amount`. One without area never does. */
export function isElementInViewport(
  target: MaybeTarget,
  { amount = 1, viewport = {} }: ViewportSettings = {},
): boolean {
  if (!(amount >= 0 && amount <= 1)) {
    throw new RangeError(`amount is a share from 0 to 1, such as 0.5 for half, not ${describe(amount)}.`);
  }
  const element = requireElement(target, "compare with the viewport");
  const view = element.ownerDocument.defaultView;
  const { top = 0, left = 0, right = view?.innerWidth ?? 0, bottom = view?.innerHeight ?? 0 } = viewport;
  const box = element.getBoundingClientRect();
  // From the edges, as the overlap is, so that rounding cannot make a whole element seem partly outside.
  const area = (box.right - box.left) * (box.bottom - box.top);
  if (area === 0) return false;
  const width = Math.max(0, Math.min(box.right, right) - Math.max(box.left, left));
  const height = Math.max(0, Math.min(box.bottom, bottom) - Math.max(box.top, top));
  const share = (width * height) / area;
  return amount === 0 ? share === 0 : share >= amount;
}
