// In light DOM a template goes into a <div> of its own, which leaves the author's children alone.
import { inherited } from "../../../dom/build/inherited.ts";

/** Tells a wrapper that came from a server, or with a clone, from an author's own `<div>`. */
const MARK = "data-templated";

function wrappersIn(host: Element): Element[] {
  return Array.from(inherited(host, "children")).filter((child) => child.hasAttribute(MARK));
}

export function findWrapper(host: Element): Element | undefined {
  return wrappersIn(host)[0];
}

/** An element that is defined before the parser reaches it renders before the server's wrapper has arrived. */
function refuseLateWrappers(host: Element, wrapper: Element): void {
  const removeOthers = (): void => {
    for (const other of wrappersIn(host)) if (other !== wrapper) other.remove();
  };
  const observer = new MutationObserver(removeOthers);
  observer.observe(host, { childList: true });
  const finish = (): void => {
    observer.disconnect();
    removeOthers();
  };
  host.ownerDocument.addEventListener("readystatechange", finish, { once: true });
}

export function appendWrapper(host: Element): Element {
  const wrapper = host.ownerDocument.createElement("div");
  wrapper.setAttribute(MARK, "");
  host.appendChild(wrapper);
  if (host.ownerDocument.readyState === "loading") refuseLateWrappers(host, wrapper);
  return wrapper;
}
