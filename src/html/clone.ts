import type { Document } from "./document.ts";
import { extrasOf } from "./extras.ts";
import { finishChange, hooksOf } from "./hooks.ts";
import { append } from "./links.ts";
import type { Node } from "./node.ts";
import { type ChildNode, isElement } from "./node-type.ts";
import { type Origin, originsIn } from "./origin.ts";
import type { ParentNode } from "./parent-node.ts";

/** Pairs of a node and its copy, whose children are still to be copied. */
type Pending = [original: Node, copy: Node][];

/** Copies one node, and notes the trees that hang from it apart from its children. */
function copyOne(node: Node, origin: Origin, deep: boolean, pending: Pending): Node {
  if (!isElement(node)) return node.$$copy(origin);
  const copy = node.$$copy(origin);
  if (node.$$extras !== null) {
    const { content, shadowRoot, is } = node.$$extras;
    if (is !== null) extrasOf(copy).is = is;
    if (deep && content !== null && copy.$$content !== undefined) pending.push([content, copy.$$content]);
    if (shadowRoot?.clonable) {
      const copiedRoot = copy.attachShadow(shadowRoot);
      copiedRoot.$$isDeclarative = shadowRoot.$$isDeclarative;
      pending.push([shadowRoot, copiedRoot]);
    }
  }
  hooksOf(copy)?.created(copy, node);
  return copy;
}

/** Copies the children of each pair. */
export function copyChildren(pending: Pending): void {
  for (const [root, rootCopy] of pending) {
    const originFor = originsIn(rootCopy.$$origin.document);
    let parentCopy = rootCopy as ParentNode;
    for (let node = root.firstChild; node !== null; ) {
      const copy = copyOne(node, originFor(node.$$origin), true, pending);
      append(copy as ChildNode, parentCopy);
      if (node.firstChild !== null) {
        parentCopy = copy as ParentNode;
        node = node.firstChild;
        continue;
      }
      while (node.nextSibling === null && node.parentNode !== root) {
        node = node.parentNode as ChildNode;
        parentCopy = parentCopy.parentNode as ParentNode;
      }
      node = node.nextSibling;
    }
  }
}

/** https://dom.spec.whatwg.org/#concept-node-clone */
export function clone(node: Node, document: Document, deep: boolean): Node {
  const pending: Pending = [];

  const copy = copyOne(node, originsIn(document)(node.$$origin), deep, pending);
  if (deep) pending.push([node, copy]);
  copyChildren(pending);
  finishChange();
  return copy;
}
