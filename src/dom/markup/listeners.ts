import { describe } from "../describe.ts";
import { findHooks, type Hook, type HookSettings, removeHooks } from "./hooks.ts";
import { listenWeakly } from "./weak-listener.ts";

type Handler = (event: Event) => void;

export const LISTENER = /^@(?<event>[^.]+).?(?<modifier>.+)?/;
const MODIFIERS = ["prevent", "self", "away", "once", "window", "document"];

function quote({ element, name, value }: Hook): string {
  return `<${element.localName} ${name}="${value}">`;
}

function handlerOf(hook: Hook, scope: object): Handler {
  let found: unknown = scope;
  for (const key of hook.value.trim().split(".")) found = (found as Record<string, unknown> | undefined)?.[key];
  if (typeof found === "function") return found.bind(scope);
  throw new TypeError(
    `${quote(hook)} needs a function, but in its scope "${hook.value}" is ${describe(found)}. ` +
      "Name a method of the scope, without parentheses.",
  );
}

function modifiersOf(hook: Hook): Set<string> {
  const modifiers = new Set(hook.groups.modifier?.split("."));
  for (const name of modifiers) {
    // Not an error, since markup with a stray modifier otherwise works.
    if (!MODIFIERS.includes(name)) console.warn(`${quote(hook)}: .${name} is ignored. Use ${MODIFIERS.join(", ")}.`);
  }
  return modifiers;
}

function targetOf({ ownerDocument }: Element, modifiers: Set<string>): EventTarget | null {
  // A template's content has a document with no window, and is bound for the page's.
  const view: Window | undefined = ownerDocument.defaultView ?? globalThis.window;
  const page = view?.document ?? ownerDocument;
  if (modifiers.has("window")) return view ?? page;
  if (modifiers.has("document")) return page;
  return modifiers.has("away") ? (view ?? page) : null;
}

function listen(element: Element, type: string, listener: Handler, options: AddEventListenerOptions): () => void {
  element.addEventListener(type, listener, options);
  return () => element.removeEventListener(type, listener, options);
}

function bindHook(hook: Hook, handler: Handler): () => void {
  const { element } = hook;
  const type = hook.groups.event;
  const modifiers = modifiersOf(hook);
  const stops: (() => void)[] = [];
  const unbind = (): void => {
    for (const stop of stops.splice(0)) stop();
  };

  // Seen from the window, an event's path leaves out closed shadow trees, so the element also notes what passes it.
  const passed = new WeakSet<Event>();
  if (modifiers.has("away")) stops.push(listen(element, type, (event) => passed.add(event), { capture: true }));

  const listener: Handler = (event) => {
    if (modifiers.has("away") && (passed.delete(event) || event.composedPath().includes(element))) return;
    if (modifiers.has("self") && event.target !== event.currentTarget) return;
    if (modifiers.has("prevent")) event.preventDefault();
    // Not the DOM's `once`, which an event that was turned away above would spend.
    if (modifiers.has("once")) unbind();
    handler(event);
  };
  // Wheel and touch listeners on a window, document or body are passive by default, and then prevent nothing.
  const options = modifiers.has("prevent") ? { passive: false } : {};
  const target = targetOf(element, modifiers);
  stops.push(
    target ? listenWeakly(element, target, type, listener, options) : listen(element, type, listener, options),
  );
  return unbind;
}

export function bindHooks(hooks: readonly Hook[], scope: object): () => void {
  // All are looked up first, so that an error leaves nothing bound that the caller could not unbind.
  const handlers = hooks.map((hook) => handlerOf(hook, scope));
  const unbinders = hooks.map((hook, index) => bindHook(hook, handlers[index]));
  return () => {
    for (const unbind of unbinders.splice(0)) unbind();
  };
}

/**
 * Binds each `@event.modifier="method"` on `root` or inside it to that method of `scope`. The modifiers are `prevent`,
 * `self`, `away`, `once`, `window` and `document`. Returns a function that removes the listeners.
 */
export function bindEventListeners(
  root: ParentNode,
  scope: object = root,
  { pattern = LISTENER, cleanUp = true, findAttributes }: HookSettings = {},
): () => void {
  const hooks = findHooks(root, pattern, "event", findAttributes);
  const unbind = bindHooks(hooks, scope);
  if (cleanUp) removeHooks(hooks);
  return unbind;
}
