// The one place where a window attaches to a document. A document that was only parsed has no hooks, and pays for none.
import type { ElementName } from "../parser/element-name.ts";
import type { Attr } from "./attr.ts";
import type { CharacterData } from "./character-data.ts";
import type { Document } from "./document.ts";
import type { Element } from "./element.ts";
import type { Listeners } from "./events/listeners.ts";
import type { Node } from "./node.ts";
import type { ChildNode } from "./node-type.ts";
import type { Origin } from "./origin.ts";
import type { ParentNode } from "./parent-node.ts";

export type ElementClass = new (
  origin: Origin,
  name: ElementName,
  attributesStart: number,
  start: number,
  end: number,
) => Element;

/** None of these but `finishChange` may run a user's code: the tree is halfway through a change when they are called. */
export interface Hooks {
  /** The class of a new element. */
  classOf(name: ElementName): ElementClass;
  /** An element has been parsed or copied. */
  created(element: Element, original?: Element): void;
  /** An element has come from another document. */
  adopted(element: Element, from: Document): void;
  inserted(node: ChildNode, parent: ParentNode): void;
  removed(node: ChildNode, parent: ParentNode, previous: ChildNode | null, next: ChildNode | null): void;
  attributeChanged(element: Element, attribute: Attr, old: string | null, value: string | null): void;
  dataChanged(node: CharacterData, old: string): void;
  /** A method that changed the tree is about to return. https://html.spec.whatwg.org/multipage/custom-elements.html#cereactions */
  finishChange(): void;

  /** The window that events go on to from this document, and the lists of its listeners. */
  viewOf(document: Document): { readonly target: object; readonly lists: readonly Listeners[] } | null;
  /** Returns what to do after an event that was not cancelled, or was. */
  beforeDispatch(event: Event, path: readonly object[]): (() => void) | undefined;
  reportError(error: unknown, source: object): void;
}

let toldLast: Hooks | null = null;

/** The hooks to tell of a change to a node. `finishChange` must follow. */
export function hooksOf(node: Node): Hooks | null {
  const hooks = node.$$origin.document.$$hooks;
  if (hooks !== null) toldLast = hooks;
  return hooks;
}

/** Not by node, since a change may take a node from a document with hooks to one without. */
export function finishChange(): void {
  const hooks = toldLast;
  toldLast = null;
  hooks?.finishChange();
}
