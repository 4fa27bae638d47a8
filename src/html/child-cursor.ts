import type { Node } from "./node.ts";
import type { ChildNode } from "./node-type.ts";

/**
 * Finds a node's children by position without keeping an array of them. It remembers the last one found, so that a
 * loop takes a step an item, also while it appends or removes.
 */
export class ChildCursor<Item extends ChildNode> {
  private readonly parent: Node;
  private readonly counts: (node: Node) => node is Item;
  private knownLength = -1;
  private node: Item | null = null;
  private index = 0;

  constructor(parent: Node, counts: (node: Node) => node is Item) {
    this.parent = parent;
    this.counts = counts;
  }

  get length(): number {
    if (this.knownLength < 0) {
      let length = 0;
      for (let at = this.forward(this.parent.firstChild); at !== null; at = this.forward(at.nextSibling)) length++;
      this.knownLength = length;
    }
    return this.knownLength;
  }

  item(wanted: number): Item | null {
    if (this.knownLength >= 0 && wanted >= this.knownLength) return null;
    let { node, index } = this;
    if (node === null || wanted < index - wanted) {
      node = this.forward(this.parent.firstChild);
      index = 0;
    }
    if (this.knownLength >= 0 && this.knownLength - 1 - wanted < wanted - index) {
      node = this.backward(this.parent.lastChild);
      index = this.knownLength - 1;
    }
    for (; node !== null && index < wanted; index++) node = this.forward(node.nextSibling);
    for (; node !== null && index > wanted; index--) node = this.backward(node.previousSibling);
    if (node !== null) {
      this.node = node;
      this.index = index;
    }
    return node;
  }

  inserted(child: Node): void {
    if (!this.counts(child)) return;
    if (this.knownLength >= 0) this.knownLength++;
    const next = this.forward(child.nextSibling);
    if (next === this.node) this.index++;
    else if (next !== null && this.backward(child.previousSibling) !== this.node) this.node = null;
  }

  removing(child: Node): void {
    if (!this.counts(child)) return;
    if (this.knownLength >= 0) this.knownLength--;
    this.node = child === this.node ? this.backward(child.previousSibling) : null;
    this.index--;
  }

  private forward(from: ChildNode | null): Item | null {
    let at = from;
    while (at !== null && !this.counts(at)) at = at.nextSibling;
    return at;
  }

  private backward(from: ChildNode | null): Item | null {
    let at = from;
    while (at !== null && !this.counts(at)) at = at.previousSibling;
    return at;
  }
}
