import { changesOf } from "./changes.ts";
import type { Document } from "./document.ts";
import { hooksOf } from "./hooks.ts";
import { unlink } from "./links.ts";
import type { Node } from "./node.ts";
import { isElement } from "./node-type.ts";
import { originsIn } from "./origin.ts";
import { nextInTree } from "./walk.ts";

/** Takes a node from its parent and gives it to `document`. https://dom.spec.whatwg.org/#concept-node-adopt */
export function adopt(node: Node, document: Document): void {
  unlink(node);
  if (node.$$origin.document === document) return;
  const trees: [Node, Document][] = [[node, document]];
  for (const [root, owner] of trees) {
    const formerChanges = changesOf(root);
    const former = root.$$origin.document;
    const originFor = originsIn(owner);
    for (let at: Node | null = root; at !== null; at = nextInTree(at, root)) {
      at.$$origin = originFor(at.$$origin);
      (hooksOf(at) ?? hooksOf(former))?.adopted(at, former);
      if (!isElement(at)) continue;
      if (at.$$extras?.shadowRoot) trees.push([at.$$extras.shadowRoot, owner]);
      if (at.$$extras?.content) trees.push([at.$$extras.content, owner.$$templateDocument]);
    }
    formerChanges.afterAdoption();
  }
}
