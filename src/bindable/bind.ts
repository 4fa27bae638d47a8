import { isElement } from "../dom/kinds.ts";
import { HTML_NAMESPACE } from "../parser/namespaces.ts";
import { getWcBindableDeclaration } from "./declaration.ts";
import type { BindOptions, OnUpdate, WcBindableDeclaration } from "./types.ts";
import { whenConnected } from "./when-connected.ts";
import { whenUpgraded } from "./when-upgraded.ts";

/** Whether it is an HTML element, in a runtime that can tell when something happens to one. */
function canWaitFor(target: unknown): target is HTMLElement {
  try {
    return isElement(target) && target.namespaceURI === HTML_NAMESPACE && "MutationObserver" in globalThis;
  } catch {
    // An invalid target, `null` included, must not make `bind` throw.
    return false;
  }
}

/**
 * Calls `onUpdate` with each declared property of a target: its present value, and then the value of each of its events.
 * Returns a function that unbinds. A target without a valid declaration binds nothing.
 */
export function bind(target: unknown, onUpdate: OnUpdate, options?: BindOptions): () => void {
  if (typeof onUpdate !== "function") {
    throw new TypeError(
      `bind needs an onUpdate function, but got ${typeof onUpdate}. Write bind(target, (name, value) => …).`,
    );
  }
  const modes = [options?.syncOn].flat();
  const teardown: (() => void)[] = [];
  let isBound = true;

  function unbind(): void {
    isBound = false;
    for (const undo of teardown.splice(0)) {
      try {
        undo();
      } catch {
        // The protocol drops this error, so that it cannot hide the one that caused the teardown.
      }
    }
  }

  function unbindOnError(step: () => void): void {
    try {
      step();
    } catch (error) {
      unbind();
      throw error;
    }
  }

  function sync(source: EventTarget, { properties }: WcBindableDeclaration): void {
    for (const { name } of properties) {
      if (isBound && name in source) onUpdate(name, Reflect.get(source, name));
    }
  }

  function start(declaration: WcBindableDeclaration | undefined): void {
    if (!declaration) return;
    const source = target as EventTarget;
    for (const { name, event: type, getter } of declaration.properties) {
      const listener = (event: Event): void => onUpdate(name, getter ? getter(event) : (event as CustomEvent).detail);
      teardown.push(() => source.removeEventListener(type, listener));
      source.addEventListener(type, listener);
    }
    if (modes.includes("connect") && canWaitFor(source) && !source.isConnected) {
      teardown.push(whenConnected(source, () => unbindOnError(() => sync(source, declaration))));
    } else sync(source, declaration);
  }

  const declaration = getWcBindableDeclaration(target);
  if (!declaration && modes.includes("define") && canWaitFor(target) && target.localName.includes("-")) {
    teardown.push(whenUpgraded(target, () => unbindOnError(() => start(getWcBindableDeclaration(target)))));
  } else unbindOnError(() => start(declaration));
  return unbind;
}
