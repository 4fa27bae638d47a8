// In a browser, a form's controls and a document's images hide its own members: given <input name=parentNode>,
// `form.parentNode` is that input. https://webidl.spec.whatwg.org/#LegacyOverrideBuiltIns
import type { DomElement, DomNode, DomParent } from "../css/dom.ts";

/** A member of a node, as its class defines it. */
export function memberOf<Node extends DomNode, Name extends keyof Node>(node: Node, name: Name): Node[Name] {
  const kind = (node as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  const canBeHidden = kind === "HTMLFormElement" || kind === "HTMLDocument";
  return canBeHidden ? Reflect.get(Object.getPrototypeOf(node), name, node) : node[name];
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
