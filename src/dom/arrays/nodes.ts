// The nodes that items become.
import { createInNamespace } from "../build/element.ts";
import { namespaceInside } from "../build/namespaces.ts";
import type { Item, Parent } from "./items.ts";

/** The item that a node was last patched to. A node that something else made has none. */
export const LAST: unique symbol = Symbol();

export type Child = ChildNode & { [LAST]?: Item; localName?: string };

export function create(parent: Parent, { tag, attributes, text, node }: Item): Child {
  if (text) return parent.ownerDocument.createTextNode(text);
  return (
    node ??
    createInNamespace(namespaceInside(parent as Element, tag), tag, parent.ownerDocument, attributes?.is as string)
  );
}
