import type { LiveState } from "../css/tree.ts";
import type { ChildCursor } from "./child-cursor.ts";
import type { HTMLCollection, NodeList } from "./collections.ts";
import type { DOMStringMap } from "./dataset.ts";
import type { DocumentFragment, ShadowRoot } from "./document-fragment.ts";
import type { Element } from "./element.ts";
import type { Listeners } from "./events/listeners.ts";
import type { IdIndex } from "./id-index.ts";
import type { NamedNodeMap } from "./named-node-map.ts";
import type { Node } from "./node.ts";
import type { ChildNode } from "./node-type.ts";
import type { DOMTokenList } from "./token-list.ts";

/** What few nodes ever need. It is made on first use, so that the rest stay small. */
export class Extras {
  childNodes: NodeList | null = null;
  children: HTMLCollection | null = null;
  nodeCursor: ChildCursor<ChildNode> | null = null;
  elementCursor: ChildCursor<Element> | null = null;
  collections: Map<string, HTMLCollection> | null = null;
  attributes: NamedNodeMap | null = null;
  classList: DOMTokenList | null = null;
  dataset: DOMStringMap | null = null;
  ids: (() => IdIndex) | null = null;
  slots: (() => ReadonlyMap<string, Element>) | null = null;
  shadowRoot: ShadowRoot | null = null;
  content: DocumentFragment | null = null;
  parserForm: Element | null = null;
  adoptedSheets: object[] | null = null;
  listeners: Listeners | null = null;
  /** The slot whose `assign` named this node. */
  manualSlot: Element | null = null;
  /** The `is` that `createElement` was given. */
  is: string | null = null;
  /** What a window knows of this node. */
  live: LiveState | null = null;
}

export function extrasOf(node: Node): Extras {
  node.$$extras ??= new Extras();
  return node.$$extras;
}
