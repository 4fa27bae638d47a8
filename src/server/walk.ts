import { NodeType } from "../css/dom.ts";
import type { ShadowRoot } from "../html/document-fragment.ts";
import type { Element } from "../html/element.ts";
import type { Node } from "../html/node.ts";

/** Visits `root` and all below it, a shadow root's contents before its host's children. `visit` must not change the tree. */
export function forEachElement(root: Node, visit: (element: Element) => void): void {
  let node: Node | null = root;
  while (node !== null) {
    // A window's nodes have many shapes, which makes each read of a field dear. So none is read that is not needed.
    const { nodeType }: Node = node;
    let next: Node | null = null;
    if (nodeType === NodeType.Element) {
      visit(node as Element);
      next = node.$$extras?.shadowRoot ?? node.firstChild;
    } else if (nodeType === NodeType.DocumentFragment || nodeType === NodeType.Document) next = node.firstChild;
    for (let at: Node = node; next === null && at !== root; ) {
      next = at.nextSibling;
      if (next !== null) break;
      // Below `root`, only a shadow root has no parent.
      const parent: Node | null = at.parentNode;
      if (parent === null) next = (at as ShadowRoot).host.firstChild;
      at = parent ?? (at as ShadowRoot).host;
    }
    node = next;
  }
}
