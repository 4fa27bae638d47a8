import type { Document } from "./document.ts";
import { insertItemsAfter, insertItemsBefore, remove, replaceWithItems } from "./mutation.ts";
import { Node } from "./node.ts";

/** A child that has no children. https://dom.spec.whatwg.org/#interface-childnode */
export abstract class LeafNode extends Node {
  override get ownerDocument(): Document {
    return this.$$origin.document;
  }

  before(...nodes: (Node | string)[]): void {
    insertItemsBefore(this, nodes);
  }

  after(...nodes: (Node | string)[]): void {
    insertItemsAfter(this, nodes);
  }

  replaceWith(...nodes: (Node | string)[]): void {
    replaceWithItems(this, nodes);
  }

  remove(): void {
    remove(this);
  }
}
