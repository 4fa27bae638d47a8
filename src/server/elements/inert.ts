// What needs layout, a screen or a network. It exists, so that components run, and it does nothing.
import type { Element } from "../../html/element.ts";
import { isShown } from "./shown.ts";
import { each, keep, recall } from "./state.ts";

export const constant = (value: unknown, names: string): PropertyDescriptorMap =>
  each(names, () => ({ get: () => value }));

export const method = (names: string, value: (this: Element) => unknown = () => {}): PropertyDescriptorMap =>
  each(names, () => ({ value, writable: true }));

/** Properties that keep what they are given, to no effect. */
export const stored = (initial: unknown, names: string): PropertyDescriptorMap =>
  each(names, (name) => ({
    get(this: Element) {
      return recall(this, name) ?? initial;
    },
    set(this: Element, value: unknown) {
      keep(this, name, value);
    },
  }));

export class DOMRect {
  x: number;
  y: number;
  width: number;
  height: number;

  constructor(x = 0, y = 0, width = 0, height = 0) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  static fromRect({ x, y, width, height }: DOMRectInit = {}): DOMRect {
    return new DOMRect(x, y, width, height);
  }

  get left(): number {
    return Math.min(this.x, this.x + this.width);
  }

  get right(): number {
    return Math.max(this.x, this.x + this.width);
  }

  get top(): number {
    return Math.min(this.y, this.y + this.height);
  }

  get bottom(): number {
    return Math.max(this.y, this.y + this.height);
  }

  toJSON(): object {
    const { x, y, width, height, top, right, bottom, left } = this;
    return { x, y, width, height, top, right, bottom, left };
  }
}

/** It is finished from the start, and says so once its maker has had the chance to listen. */
export class Animation extends EventTarget {
  id = "";
  currentTime = 0;
  playbackRate = 1;
  effect = null;
  onfinish: ((event: Event) => void) | null = null;
  oncancel = null;
  readonly playState = "finished";
  readonly pending = false;
  readonly ready: Promise<this> = Promise.resolve(this);
  readonly finished: Promise<this> = this.ready;

  static {
    Object.defineProperties(
      Animation.prototype,
      method("play pause cancel finish reverse persist commitStyles updatePlaybackRate"),
    );
  }

  constructor() {
    super();
    this.addEventListener("finish", (event) => this.onfinish?.(event));
    void this.ready.then(() => this.dispatchEvent(new Event("finish")));
  }
}

export const ELEMENT_LAYOUT: PropertyDescriptorMap = {
  ...constant(0, "clientTop clientLeft clientWidth clientHeight scrollWidth scrollHeight"),
  ...each("scrollTop scrollLeft", () => ({ get: () => 0, set() {} })),
  ...method("scroll scrollTo scrollBy scrollIntoView setPointerCapture releasePointerCapture"),
  ...method("hasPointerCapture", () => false),
  ...method("getBoundingClientRect", () => new DOMRect()),
  ...method("getClientRects getAnimations", () => []),
  ...method("animate", () => new Animation()),
  ...method("requestFullscreen requestPointerLock", async () => {}),
  ...method("checkVisibility", function () {
    return isShown(this);
  }),
};

export const HTML_LAYOUT: PropertyDescriptorMap = {
  ...constant(0, "offsetTop offsetLeft offsetWidth offsetHeight"),
  ...constant(null, "offsetParent"),
};

export const SVG_LAYOUT: PropertyDescriptorMap = {
  ...method("getBBox", () => new DOMRect()),
  ...method("getCTM getScreenCTM", () => null),
};

export const MEDIA: PropertyDescriptorMap = {
  ...constant(true, "paused"),
  ...constant(false, "ended seeking"),
  ...constant(0, "readyState networkState"),
  ...constant(Number.NaN, "duration"),
  ...constant(null, "error"),
  ...constant("", "currentSrc"),
  ...stored(0, "currentTime"),
  ...stored(1, "volume playbackRate defaultPlaybackRate"),
  ...stored(false, "muted"),
  ...stored(null, "srcObject"),
  ...method("load pause"),
  ...method("play", async () => {}),
  ...method("canPlayType", () => ""),
};
