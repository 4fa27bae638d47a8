import { whileUnchanged } from "./changes.ts";
import type { Element } from "./element.ts";
import { extrasOf } from "./extras.ts";
import type { Node } from "./node.ts";
import { isElement } from "./node-type.ts";
import { nextInTree } from "./walk.ts";

/** The ids up to where the longest search so far has got. */
export interface IdIndex {
  readonly elements: Map<string, Element>;
  next: Node | null;
}

export function elementById(root: Node, id: string): Element | null {
  const extras = extrasOf(root);
  // Only an element is safe to resume at: removing a text node does not count as a change.
  const elementFrom = (start: Node | null): Node | null => {
    let node = start;
    while (node !== null && !isElement(node)) node = nextInTree(node, root);
    return node;
  };
  extras.ids ??= whileUnchanged(root, "id", () => ({ elements: new Map(), next: elementFrom(root.firstChild) }));
  const index = extras.ids();
  let found = index.elements.get(id);
  while (found === undefined && index.next !== null) {
    const element = index.next as Element;
    const own = element.id;
    if (own !== "" && !index.elements.has(own)) {
      index.elements.set(own, element);
      if (own === id) found = element;
    }
    index.next = elementFrom(nextInTree(element, root));
  }
  return found ?? null;
}
