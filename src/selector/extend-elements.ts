import type { DomElement } from "../css/dom.ts";
import { catchSingleEvent } from "../dom/catch-single-event.ts";
import { getSelector, getSelectors } from "./generate/selectors.ts";
import type { CustomAttributes } from "./generate/target.ts";

/** The methods that `extendElements` adds. For their types: `declare global { interface Element extends ElementMethods {} }`. */
export interface ElementMethods {
  getSelectors(customAttributes?: CustomAttributes, preferLink?: boolean): string[];
  getSelector(customAttributes?: CustomAttributes, preferLink?: boolean): string;
  catchSingleEvent(type: string, callback: (event: GlobalEvent) => void): void;
}

/** The global `Event`, in a project that has the types for one. */
type GlobalEvent = typeof globalThis extends { Event: { prototype: infer Found } } ? Found : unknown;

const METHODS: ElementMethods & ThisType<DomElement & EventTarget> = {
  getSelectors(customAttributes, preferLink) {
    return getSelectors(this, customAttributes, preferLink);
  },
  getSelector(customAttributes, preferLink) {
    return getSelector(this, customAttributes, preferLink);
  },
  catchSingleEvent(type, callback) {
    catchSingleEvent(this, type, callback);
  },
};

/** Gives every element of a window the methods `getSelectors`, `getSelector` and `catchSingleEvent`. */
export function extendElements(view: { Element?: { prototype: object } } = globalThis): void {
  if (!view.Element) throw new TypeError("extendElements found no Element class. Pass it a window, such as jsdom's.");
  for (const [name, value] of Object.entries(METHODS)) {
    Object.defineProperty(view.Element.prototype, name, { value, writable: true, configurable: true });
  }
}
