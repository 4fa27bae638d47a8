import type { Listener, ListenerOptions } from "../../html/events/listeners.ts";
import { CustomElementRegistry } from "../custom-elements/registry.ts";
import { elementGlobals } from "../elements/classes.ts";
import { WindowHooks } from "../hooks.ts";
import { MutationObserver, MutationRecord } from "../observers.ts";
import { STYLE_GLOBALS } from "../styles/index.ts";
import { load, nodeConstructors } from "./constructors.ts";
import { EVENT_CLASSES } from "./events.ts";
import { frameFunctions } from "./frames.ts";
import { INERT_GLOBALS } from "./inert.ts";
import { storageProperty } from "./storage.ts";

/** Typed as a browser's, since that is what components are written against. */
export type ServerWindow = Window & typeof globalThis;

const EMPTY_PAGE = "<!doctype html>";

/** What a page's window has and Node has too. */
const FROM_NODE =
  `AbortController AbortSignal Blob CustomEvent DOMException Event EventTarget URL URLSearchParams console
  performance queueMicrotask setTimeout clearTimeout setInterval clearInterval structuredClone`.split(/\s+/);

const hooksByWindow = new WeakMap<object, WindowHooks>();

export function hooksOfWindow(window: object): WindowHooks | undefined {
  return hooksByWindow.get(window);
}

function eventMethods(hooks: WindowHooks): Record<string, unknown> {
  type Arguments = [type: string, listener: Listener | null, options?: boolean | ListenerOptions];
  return {
    addEventListener: (...values: Arguments) => hooks.windowListeners.at(-1)?.add(...values),
    removeEventListener(...values: Arguments) {
      for (const list of hooks.windowListeners) list.remove(...values);
    },
    dispatchEvent: (event: Event) => hooks.dispatchAtWindow(event),
    reportError: (error: unknown) => hooks.reportError(error, hooks.window),
  };
}

/** Makes a window of an object: a new one, or `globalThis`. */
export function furnish(window: object, html: string = EMPTY_PAGE): WindowHooks {
  const hooks = new WindowHooks(window);
  hooksByWindow.set(window, hooks);
  const members = {
    ...Object.fromEntries(
      FROM_NODE.filter((name) => !(name in window)).map((name) => [name, Reflect.get(globalThis, name)]),
    ),
    // Node has had a navigator of its own since version 21.
    ...("navigator" in window
      ? {}
      : { navigator: { language: "en-US", languages: ["en-US"], userAgent: "tagwright", platform: "" } }),
    ...{ window, self: window, top: window, parent: window, location: new URL("http://localhost/") },
    ...{ customElements: hooks.registry, CustomElementRegistry, MutationObserver, MutationRecord },
    ...nodeConstructors(hooks),
    ...elementGlobals(hooks),
    ...EVENT_CLASSES,
    ...STYLE_GLOBALS,
    ...INERT_GLOBALS,
    ...frameFunctions(hooks.frames),
    ...eventMethods(hooks),
  };
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(window, name, { value, writable: true, configurable: true });
  }
  Object.defineProperty(window, "document", { get: () => hooks.currentDocument, configurable: true });
  Object.defineProperties(window, { localStorage: storageProperty(hooks), sessionStorage: storageProperty(hooks) });
  load(hooks.currentDocument, html, true);
  return hooks;
}

/** A window with a document and a custom-element registry of its own. It changes no global. */
export function createWindow(html?: string): ServerWindow {
  if (html !== undefined && typeof html !== "string")
    throw new TypeError("createWindow takes a page's HTML as a string, or nothing.");
  return furnish({}, html).window as ServerWindow;
}
