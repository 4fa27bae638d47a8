// In a browser, a form's controls and a document's images hide its own members.

import type { DomElement, DomNode, DomParent } from "../css/dom.ts";
import { inherited } from "../dom/build/inherited.ts";

/** A member of a node, as its class defines it. */
export function memberOf<Node extends DomNode, Name extends keyof Node>(node: Node, name: Name): Node[Name] {
  const kind = (node as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  // On our own DOM nothing is hidden, and links are a node's own fields.
  const canBeHidden = (kind === "HTMLFormElement" || kind === "HTMLDocument") && !("$$origin" in node);
  return canBeHidden ? inherited(node, name) : node[name];
}

export function attributeOf(element: DomElement, name: string): string | null {
  return memberOf(element, "getAttribute").call(element, name);
}

export function matches(element: DomElement, selector: string): boolean {
  return memberOf(element, "matches").call(element, selector);
}

export function selectAll(parent: DomParent, selector: string): ArrayLike<DomElement> {
  return memberOf(parent, "querySelectorAll").call(parent, selector);
}
