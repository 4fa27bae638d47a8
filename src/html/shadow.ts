import { Kind } from "../parser/tags.ts";
import { ShadowRoot, type ShadowRootInit } from "./document-fragment.ts";
import type { Element } from "./element.ts";
import { fail, nameOf } from "./errors.ts";
import { extrasOf } from "./extras.ts";
import { replaceAll } from "./mutation.ts";
import { isCustomElementName } from "./names.ts";

const BUILT_IN_HOSTS = /^(article|aside|blockquote|body|div|footer|h[1-6]|header|main|nav|p|section|span)$/;

/** https://dom.spec.whatwg.org/#valid-shadow-host-name */
export function canHostShadow({ $$name: { kinds, localName } }: Element): boolean {
  return (kinds & Kind.Html) !== 0 && (BUILT_IN_HOSTS.test(localName) || isCustomElementName(localName));
}

/** https://dom.spec.whatwg.org/#concept-attach-a-shadow-root */
export function attachShadow(host: Element, init: ShadowRootInit): ShadowRoot {
  if (init?.mode !== "open" && init?.mode !== "closed") {
    throw new TypeError('attachShadow needs a mode: { mode: "open" } or { mode: "closed" }.');
  }
  if (!canHostShadow(host)) {
    fail("NotSupportedError", `${nameOf(host)} cannot have a shadow root. A custom element, <div> or <span> can.`);
  }
  const extras = extrasOf(host);
  const root = extras.shadowRoot;
  if (root === null) {
    extras.shadowRoot = new ShadowRoot(host.$$origin, host, init);
    return extras.shadowRoot;
  }
  if (!root.$$isDeclarative || root.mode !== init.mode) {
    fail("NotSupportedError", `${nameOf(host)} has a shadow root already, whose mode is "${root.mode}".`);
  }
  // A component that knows nothing of declared roots gets that one, emptied, in place of an error.
  root.$$isDeclarative = false;
  replaceAll(null, root);
  return root;
}
