// What needs layout or a screen. It exists, so that components run, and it does nothing.
import { matchesMedia } from "../../css/cascade/conditions.ts";

class InertObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
  takeRecords(): never[] {
    return [];
  }
}

class MediaQueryList extends EventTarget {
  readonly media: string;
  readonly matches: boolean;
  onchange = null;

  constructor(media: string) {
    super();
    this.media = String(media);
    this.matches = matchesMedia(this.media);
  }

  addListener(): void {}
  removeListener(): void {}
}

/** It keeps no listener, since it has no events, and one that a component forgot would keep its render. */
const VISUAL_VIEWPORT = {
  ...{ width: 1280, height: 720, scale: 1, offsetLeft: 0, offsetTop: 0, pageLeft: 0, pageTop: 0 },
  addEventListener(): void {},
  removeEventListener(): void {},
};

const nothing = (): void => {};

/** By their global names. The screen is the one that `@media` is judged for. */
export const INERT_GLOBALS: Readonly<Record<string, unknown>> = {
  ResizeObserver: class ResizeObserver extends InertObserver {},
  IntersectionObserver: class IntersectionObserver extends InertObserver {},
  matchMedia: (media: string) => new MediaQueryList(media),
  getSelection: () => null,
  innerWidth: 1280,
  innerHeight: 720,
  devicePixelRatio: 1,
  screen: { width: 1280, height: 720, availWidth: 1280, availHeight: 720 },
  visualViewport: VISUAL_VIEWPORT,
  scrollX: 0,
  scrollY: 0,
  pageXOffset: 0,
  pageYOffset: 0,
  scroll: nothing,
  scrollTo: nothing,
  scrollBy: nothing,
};
