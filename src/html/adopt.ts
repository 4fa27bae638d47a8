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
    const hooks = hooksOf(owner) ?? hooksOf(former);
    for (let at: Node | null = root; at !== null; at = nextInTree(at, root)) {
      at.$$origin = originFor(at.$$origin);
      if (!isElement(at)) continue;
      hooks?.adopted(at, former);
      const extras = at.$$extras;
      if (extras?.shadowRoot) trees.push([extras.shadowRoot, owner]);
      if (extras?.content) trees.push([extras.content, owner.$$templateDocument]);
    }
    formerChanges.afterAdoption();
    changesOf(owner).mayBeObserved ||= formerChanges.mayBeObserved;
  }
}
