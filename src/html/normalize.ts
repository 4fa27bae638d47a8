import { remove } from "./mutation.ts";
import type { Node } from "./node.ts";
import { isText } from "./node-type.ts";
import { nextInTree } from "./walk.ts";

/** Joins neighbouring text nodes and drops empty ones. https://dom.spec.whatwg.org/#dom-node-normalize */
export function normalize(root: Node): void {
  let node = root.firstChild;
  while (node !== null) {
    const next = nextInTree(node, root);
    const previous = node.previousSibling;
    if (isText(node)) {
      const joins = previous !== null && isText(previous);
      if (joins) previous.data += node.data;
      if (joins || node.data === "") remove(node);
    }
    node = next;
  }
}
