import { guarded } from "../dom/guarded.ts";
import { whenConnected } from "./when-connected.ts";

/** Calls back once, when an element has been defined and upgraded. Returns a function that cancels the wait. */
export function whenUpgraded(element: Element, callback: () => void): () => void {
  const registry = element.ownerDocument.defaultView?.customElements ?? globalThis.customElements;
  let isCancelled = false;
  let stopWaiting: (() => void) | undefined;

  function upgrade(): void {
    if (isCancelled) return;
    // A definition upgrades only the elements that are connected.
    registry.upgrade(element);
    // In a template's inert document not even this works, and the upgrade comes with the insertion.
    if (element.ownerDocument.defaultView || element.isConnected) callback();
    else stopWaiting = whenConnected(element, callback);
  }

  registry?.whenDefined(element.localName).then(
    () => guarded(upgrade),
    // A reserved name such as `font-face` can never be defined, so there is nothing to bind.
    () => {},
  );
  return () => {
    isCancelled = true;
    stopWaiting?.();
  };
}
