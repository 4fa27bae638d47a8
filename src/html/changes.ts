import type { Document } from "./document.ts";
import type { Node } from "./node.ts";
import { isElement } from "./node-type.ts";
import type { NodeIterator } from "./traversal.ts";

/** Counts the changes to a document's nodes, so that a cached answer can tell whether it still holds. */
export class Changes {
  /** Whether a `MutationObserver` may be watching any of them. If not, no change has to look for one. */
  mayBeObserved = false;
  private elementMoves = 0;
  /** Only for the attributes that some cache depends on. */
  private attributeChanges: Map<string, number> | null = null;

  /** Held weakly, since nothing tells when a program is done with one. */
  private iterators: Set<WeakRef<NodeIterator>> | null = null;

  track(iterator: NodeIterator): void {
    this.iterators ??= new Set();
    this.iterators.add(new WeakRef(iterator));
  }

  /** Passes on the iterators whose roots another document has adopted. */
  afterAdoption(): void {
    for (const reference of this.iterators ?? []) {
      const iterator = reference.deref();
      if (iterator === undefined || changesOf(iterator.root) === this) continue;
      this.iterators?.delete(reference);
      changesOf(iterator.root).track(iterator);
    }
  }

  beforeRemoval(child: Node): void {
    if (this.iterators === null) return;
    for (const reference of this.iterators) {
      const iterator = reference.deref();
      if (iterator === undefined) this.iterators.delete(reference);
      else iterator.$$beforeRemoval(child);
    }
  }

  childMoved(child: Node): void {
    if (isElement(child)) this.elementMoves++;
  }

  attributeChanged(name: string): void {
    const count = this.attributeChanges?.get(name);
    if (count !== undefined) this.attributeChanges?.set(name, count + 1);
  }

  /** A number that grows whenever an element is inserted or removed, or the named attribute changes on any. */
  stamp(attribute: string | null): number {
    if (attribute === null) return this.elementMoves;
    this.attributeChanges ??= new Map();
    const count = this.attributeChanges.get(attribute);
    if (count === undefined) this.attributeChanges.set(attribute, 0);
    return this.elementMoves + (count ?? 0);
  }
}

export function changesOf(node: Node): Changes {
  return node.$$origin.document.$$changes;
}

/** Keeps what `compute` gives for as long as the elements under `root`, and one attribute of theirs, stay the same. */
export function whileUnchanged<Value>(root: Node, attribute: string | null, compute: () => Value): () => Value {
  let value: Value;
  let document: Document | null = null;
  let stamp = 0;
  return () => {
    const now = changesOf(root).stamp(attribute);
    if (document !== root.$$origin.document || stamp !== now) {
      document = root.$$origin.document;
      stamp = now;
      value = compute();
    }
    return value;
  };
}
