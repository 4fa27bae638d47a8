import { contentOf } from "../build/element.ts";
import { inherited } from "../build/inherited.ts";
import { isElement } from "../kinds.ts";
import { attributesOf } from "./attributes.ts";
import { requireFunction } from "./checks.ts";
import { insertContent } from "./children.ts";
import { CONTENT, type DOMContent } from "./content.ts";
import { eventsOf, listenTo } from "./events.ts";
import { setVariables, stylesOf } from "./styles.ts";
import type { DomEntity, PassedMethod, PassedProperty, StyleAccessor, StyleValue } from "./types.ts";

const PROPERTIES: readonly PassedProperty[] = [
  "innerHTML",
  "value",
  "name",
  "href",
  "src",
  "width",
  "height",
  "currentTime",
  "paused",
];
const METHODS: readonly PassedMethod[] = ["remove", "focus", "blur", "select", "play", "pause", "getContext"];

const wrappers = /* @__PURE__ */ new WeakMap<Element, object>();

function passThrough(wrapper: object, element: Element): void {
  const members = element as unknown as Record<string, unknown>;
  for (const name of PROPERTIES) {
    Object.defineProperty(wrapper, name, {
      configurable: true,
      get: () => members[name],
      set: (value: unknown) => {
        members[name] = value;
      },
    });
  }
  for (const name of METHODS) {
    Reflect.set(wrapper, name, (...values: unknown[]): unknown => {
      const method = element.localName === "form" ? inherited(members, name) : members[name];
      if (typeof method !== "function") throw new TypeError(`<${element.localName}> has no ${name}() method.`);
      return method.apply(element, values);
    });
  }
}

// Members close over the element and never read `this`, so that `clicks.apply(dialog.remove)` works.
function createWrapper(element: Element): object {
  let attribs: object | undefined;
  let style: StyleAccessor | undefined;
  let events: object | undefined;
  const wrapper = {
    [CONTENT]: element,
    element,
    get content(): DOMContent {
      return Array.from(contentOf(element).childNodes, (child) => (isElement(child) ? wrap(child) : child));
    },
    set content(content: DOMContent) {
      insertContent(element, content, "replace");
    },
    get classes() {
      return element.classList;
    },
    get attribs() {
      attribs ??= attributesOf(element);
      return attribs;
    },
    get style() {
      style ??= stylesOf(element);
      return style;
    },
    get events() {
      events ??= eventsOf(element);
      return events;
    },
    append: (...content: DOMContent[]) => insertContent(element, content, "append"),
    setCSSVariable: (nameOrValues: string | Record<string, StyleValue>, value?: StyleValue) =>
      setVariables(element, nameOrValues, value),
    qsa: (selector: string) => Array.from(contentOf(element).querySelectorAll(selector), (found) => wrap(found)),
    getRect: () => element.getBoundingClientRect(),
    on(type: string, listener: (event: Event) => void) {
      requireFunction(`Listening for "${type}"`, listener);
      return listenTo(element, type, (event) => listener.call(wrapper, event));
    },
  };
  passThrough(wrapper, element);
  return wrapper;
}

/** The one wrapper of an element. */
export function wrap<E extends Element>(element: E): DomEntity<E> {
  if (!wrappers.has(element)) wrappers.set(element, createWrapper(element));
  return wrappers.get(element) as DomEntity<E>;
}
