import type { Element } from "../html/element.ts";
import type { Node } from "../html/node.ts";
import { isElement, isShadowRoot } from "../html/node-type.ts";

/** Visits `root` and all below it, a shadow root's contents before its host's children. `visit` must not change the tree. */
export function forEachElement(root: Node, visit: (element: Element) => void): void {
  let node: Node | null = root;
  while (node !== null) {
    let next: Node | null = node.firstChild;
    if (isElement(node)) {
      visit(node);
      next = node.$$extras?.shadowRoot ?? next;
    }
    for (let at: Node = node; next === null && at !== root; ) {
      next = isShadowRoot(at) ? at.host.firstChild : at.nextSibling;
      at = isShadowRoot(at) ? at.host : (at.parentNode as Node);
    }
    node = next;
  }
}
