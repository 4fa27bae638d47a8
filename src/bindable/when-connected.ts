import { guarded } from "../dom/guarded.ts";
import type { ReactiveController, ReactiveControllerHost } from "../element/types.ts";

interface Wait {
  readonly reference: WeakRef<Element>;
  readonly callbacks: Set<() => void>;
  readonly controller: ReactiveController;
}

// Elements are held weakly: one that is dropped without ever being connected can be collected.
const waits = new WeakMap<Element, Wait>();
const references = new Set<WeakRef<Element>>();
// Shared by every wait. An observer for each would be sent a record of each insertion, which is quadratic in a list.
let insertions: MutationObserver | undefined;
let appearances: IntersectionObserver | undefined;

function forget(reference: WeakRef<Element>): void {
  references.delete(reference);
  if (references.size > 0) return;
  insertions?.disconnect();
  appearances?.disconnect();
  insertions = undefined;
  appearances = undefined;
}

function stopWatching(element: Element, { reference, controller }: Wait): void {
  waits.delete(element);
  (element as Partial<ReactiveControllerHost>).removeController?.(controller);
  appearances?.unobserve(element);
  forget(reference);
}

function check(element: Element): void {
  const wait = waits.get(element);
  if (!wait || !element.isConnected) return;
  stopWatching(element, wait);
  for (const callback of wait.callbacks) guarded(callback);
}

function checkAll(): void {
  for (const reference of references) {
    const element = reference.deref();
    if (element) check(element);
    else forget(reference);
  }
}

function checkEntries(entries: readonly IntersectionObserverEntry[]): void {
  for (const { target } of entries) check(target);
}

/** The DOM has no event for a connection, so this listens for three signs of one. */
function watch(element: Element): Wait {
  // A reactive element says so itself, in any tree. The microtask lets its `connectedCallback` finish.
  const controller = { hostConnected: () => queueMicrotask(() => check(element)) };
  const wait: Wait = { reference: new WeakRef(element), callbacks: new Set(), controller };
  waits.set(element, wait);
  references.add(wait.reference);
  (element as Partial<ReactiveControllerHost>).addController?.(controller);

  // A template's content belongs to an inert document until it is inserted, most likely into the global one.
  insertions ??= new MutationObserver(checkAll);
  for (const root of [element.ownerDocument, globalThis.document]) {
    if (root) insertions.observe(root, { childList: true, subtree: true });
  }

  // Insertion into a shadow tree makes no record for the document, but layout sees it. The margin takes in a long page.
  if (globalThis.IntersectionObserver)
    appearances ??= new IntersectionObserver(checkEntries, { rootMargin: "1000000px" });
  appearances?.observe(element);
  return wait;
}

/** Calls back once, when an element that is not connected has been. Returns a function that cancels the wait. */
export function whenConnected(element: Element, callback: () => void): () => void {
  const wait = waits.get(element) ?? watch(element);
  wait.callbacks.add(callback);
  return () => {
    wait.callbacks.delete(callback);
    if (wait.callbacks.size === 0 && waits.get(element) === wait) stopWatching(element, wait);
  };
}
