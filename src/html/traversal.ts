// https://dom.spec.whatwg.org/#traversal
import { checkNode, fail } from "./errors.ts";
import type { Node } from "./node.ts";
import { nextAfter, nextInTree } from "./walk.ts";

/** The answers of a filter, and the bits of `whatToShow`. */
export const NodeFilter = {
  FILTER_ACCEPT: 1,
  FILTER_REJECT: 2,
  FILTER_SKIP: 3,
  SHOW_ALL: 0xffffffff,
  SHOW_ELEMENT: 0x1,
  SHOW_ATTRIBUTE: 0x2,
  SHOW_TEXT: 0x4,
  SHOW_CDATA_SECTION: 0x8,
  SHOW_PROCESSING_INSTRUCTION: 0x40,
  SHOW_COMMENT: 0x80,
  SHOW_DOCUMENT: 0x100,
  SHOW_DOCUMENT_TYPE: 0x200,
  SHOW_DOCUMENT_FRAGMENT: 0x400,
} as const;

export type NodeFilter = ((node: Node) => number) | { acceptNode(node: Node): number };

const ACCEPT = 1;
const REJECT = 2;
const SKIP = 3;

abstract class Traverser {
  readonly root: Node;
  readonly whatToShow: number;
  readonly filter: NodeFilter | null;
  private isFiltering = false;

  constructor(root: Node, whatToShow: number = NodeFilter.SHOW_ALL, filter: NodeFilter | null = null) {
    checkNode(root);
    this.root = root;
    this.whatToShow = whatToShow >>> 0;
    this.filter = filter;
  }

  protected judge(node: Node): number {
    if (this.isFiltering) fail("InvalidStateError", "A filter cannot move the traversal that is calling it.");
    if ((this.whatToShow & (1 << (node.nodeType - 1))) === 0) return SKIP;
    if (this.filter === null) return ACCEPT;
    this.isFiltering = true;
    try {
      return Number(
        typeof this.filter === "function" ? this.filter.call(undefined, node) : this.filter.acceptNode(node),
      );
    } finally {
      this.isFiltering = false;
    }
  }
}

const FORWARDS = { child: "firstChild", sibling: "nextSibling" } as const;
const BACKWARDS = { child: "lastChild", sibling: "previousSibling" } as const;
type Direction = typeof FORWARDS | typeof BACKWARDS;

/** https://dom.spec.whatwg.org/#interface-treewalker */
export class TreeWalker extends Traverser {
  currentNode: Node = this.root;

  parentNode(): Node | null {
    for (let node: Node | null = this.currentNode; node !== null && node !== this.root; ) {
      node = node.parentNode;
      if (node !== null && this.judge(node) === ACCEPT) return this.moveTo(node);
    }
    return null;
  }

  firstChild(): Node | null {
    return this.child(FORWARDS);
  }

  lastChild(): Node | null {
    return this.child(BACKWARDS);
  }

  nextSibling(): Node | null {
    return this.sibling(FORWARDS);
  }

  previousSibling(): Node | null {
    return this.sibling(BACKWARDS);
  }

  nextNode(): Node | null {
    let node = nextInTree(this.currentNode, this.root);
    while (node !== null) {
      const verdict = this.judge(node);
      if (verdict === ACCEPT) return this.moveTo(node);
      node = verdict === REJECT ? nextAfter(node, this.root) : nextInTree(node, this.root);
    }
    return null;
  }

  previousNode(): Node | null {
    let node = this.currentNode;
    while (node !== this.root) {
      const entersSibling = node.previousSibling !== null;
      const previous: Node | null = node.previousSibling ?? node.parentNode;
      if (previous === null) break;
      node = previous;
      let verdict = this.judge(node);
      while (entersSibling && verdict !== REJECT && node.lastChild !== null) {
        node = node.lastChild;
        verdict = this.judge(node);
      }
      if (verdict === ACCEPT) return this.moveTo(node);
    }
    return null;
  }

  private moveTo(node: Node): Node {
    this.currentNode = node;
    return node;
  }

  private child({ child, sibling }: Direction): Node | null {
    let node: Node | null = this.currentNode[child];
    while (node !== null) {
      const verdict = this.judge(node);
      if (verdict === ACCEPT) return this.moveTo(node);
      if (verdict === SKIP && node[child] !== null) {
        node = node[child];
        continue;
      }
      while (node[sibling] === null) {
        node = node.parentNode;
        if (node === null || node === this.root || node === this.currentNode) return null;
      }
      node = node[sibling];
    }
    return null;
  }

  private sibling({ child, sibling }: Direction): Node | null {
    let node: Node | null = this.currentNode;
    while (node !== this.root) {
      for (let next: Node | null = node[sibling]; next !== null; ) {
        node = next;
        const verdict = this.judge(node);
        if (verdict === ACCEPT) return this.moveTo(node);
        next = (verdict === REJECT ? null : node[child]) ?? node[sibling];
      }
      node = node.parentNode;
      if (node === null || node === this.root || this.judge(node) === ACCEPT) break;
    }
    return null;
  }
}

function previousInTree(node: Node, root: Node): Node | null {
  if (node === root) return null;
  let previous: Node | null = node.previousSibling;
  while (previous?.lastChild) previous = previous.lastChild;
  return previous ?? node.parentNode;
}

/** https://dom.spec.whatwg.org/#interface-nodeiterator */
export class NodeIterator extends Traverser {
  referenceNode: Node = this.root;
  pointerBeforeReferenceNode = true;

  nextNode(): Node | null {
    return this.step(true);
  }

  previousNode(): Node | null {
    return this.step(false);
  }

  /** Does nothing, as in the standard. */
  detach(): void {}

  /** @internal https://dom.spec.whatwg.org/#nodeiterator-pre-removing-steps */
  $$beforeRemoval(removed: Node): void {
    if (!removed.contains(this.referenceNode) || removed.contains(this.root)) return;
    const next = this.pointerBeforeReferenceNode ? nextAfter(removed, this.root) : null;
    this.pointerBeforeReferenceNode = next !== null;
    this.referenceNode = next ?? previousInTree(removed, this.root) ?? this.root;
  }

  private step(forwards: boolean): Node | null {
    let node: Node | null = this.referenceNode;
    let isInFront = this.pointerBeforeReferenceNode === forwards;
    for (; ; isInFront = false) {
      if (!isInFront) node = forwards ? nextInTree(node, this.root) : previousInTree(node, this.root);
      if (node === null) return null;
      if (this.judge(node) === ACCEPT) break;
    }
    this.referenceNode = node;
    this.pointerBeforeReferenceNode = !forwards;
    return node;
  }
}
