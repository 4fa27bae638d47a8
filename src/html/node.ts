import { NodeType } from "../css/dom.ts";
import { clone } from "./clone.ts";
import { childNodesOf, type NodeList } from "./collections.ts";
import { areEqual, positionOf } from "./compare.ts";
import type { Document } from "./document.ts";
import type { DocumentFragment } from "./document-fragment.ts";
import type { Element } from "./element.ts";
import { checkNode } from "./errors.ts";
import { dispatch } from "./events/dispatch.ts";
import { type Listener, type ListenerOptions, Listeners, type PlatformEvent } from "./events/listeners.ts";
import { type Extras, extrasOf } from "./extras.ts";
import { INSPECT, inspectNode } from "./inspect.ts";
import { preInsert, preRemove, replace } from "./mutation.ts";
import { locateNamespace, locatePrefix } from "./namespace-lookup.ts";
import { type ChildNode, isElement } from "./node-type.ts";
import { normalize } from "./normalize.ts";
import { NOT_PARSED, type Origin } from "./origin.ts";
import { markupOf } from "./serialize.ts";
import { rootOf } from "./walk.ts";

const CONSTANTS = {
  ELEMENT_NODE: 1,
  ATTRIBUTE_NODE: 2,
  TEXT_NODE: 3,
  CDATA_SECTION_NODE: 4,
  ENTITY_REFERENCE_NODE: 5,
  ENTITY_NODE: 6,
  PROCESSING_INSTRUCTION_NODE: 7,
  COMMENT_NODE: 8,
  DOCUMENT_NODE: 9,
  DOCUMENT_TYPE_NODE: 10,
  DOCUMENT_FRAGMENT_NODE: 11,
  NOTATION_NODE: 12,
  DOCUMENT_POSITION_DISCONNECTED: 1,
  DOCUMENT_POSITION_PRECEDING: 2,
  DOCUMENT_POSITION_FOLLOWING: 4,
  DOCUMENT_POSITION_CONTAINS: 8,
  DOCUMENT_POSITION_CONTAINED_BY: 16,
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32,
} as const;

/** The standard's constants are on the class and on every node. */
export type NodeConstants = typeof CONSTANTS;
class Constants {}
// For `instanceof` alone: the platform's constructor is never called, and its methods are all replaced.
Object.setPrototypeOf(
  Object.assign(Constants.prototype, CONSTANTS),
  globalThis.EventTarget?.prototype ?? Object.prototype,
);
const WithConstants = Object.assign(Constants, CONSTANTS) as NodeConstants & (new () => NodeConstants);

/**
 * https://dom.spec.whatwg.org/#interface-node
 *
 * Fields are only declared here, and each concrete class assigns those that it needs in its own constructor: a shared
 * constructor would see every shape of node, and V8 would stop optimizing it. The others are read from the prototype.
 * Names that start with `$$` are internal: a custom element may well have a `$name` of its own.
 */
export abstract class Node extends WithConstants {
  declare readonly parentNode: Element | Document | DocumentFragment | null;
  declare readonly previousSibling: ChildNode | null;
  declare readonly nextSibling: ChildNode | null;
  declare readonly firstChild: ChildNode | null;
  declare readonly lastChild: ChildNode | null;
  /** @internal */
  declare $$origin: Origin;
  /** @internal */
  declare $$start: number;
  /** @internal */
  declare $$end: number;
  /** @internal */
  declare $$extras: Extras | null;

  static {
    Object.assign(Node.prototype, {
      parentNode: null,
      previousSibling: null,
      nextSibling: null,
      firstChild: null,
      lastChild: null,
      $$start: NOT_PARSED,
      $$end: NOT_PARSED,
      $$extras: null,
    });
  }

  abstract readonly nodeType: number;
  abstract get nodeName(): string;

  /** @internal A copy of this node alone. */
  abstract $$copy(origin: Origin): Node;

  /** Where the node stands in the text that it was parsed from, as `[start, end]`; `null` if it was made by hand. */
  get range(): [start: number, end: number] | null {
    return this.$$start === NOT_PARSED ? null : [this.$$start, this.$$end];
  }

  get ownerDocument(): Document | null {
    return this.$$origin.document;
  }

  get parentElement(): Element | null {
    const parent = this.parentNode;
    return parent !== null && isElement(parent) ? parent : null;
  }

  get isConnected(): boolean {
    return rootOf(this, true).nodeType === NodeType.Document;
  }

  get childNodes(): NodeList {
    return childNodesOf(this);
  }

  get nodeValue(): string | null {
    return null;
  }

  set nodeValue(_ignored: string | null) {}

  get textContent(): string | null {
    return this.nodeValue;
  }

  set textContent(text: string | null) {
    this.nodeValue = text;
  }

  getRootNode(options?: { composed?: boolean }): Node {
    return rootOf(this, Boolean(options?.composed));
  }

  hasChildNodes(): boolean {
    return this.firstChild !== null;
  }

  contains(other: Node | null): boolean {
    let at = other ?? null;
    if (at !== null) checkNode(at);
    while (at !== null && at !== this) at = at.parentNode;
    return at !== null;
  }

  compareDocumentPosition(other: Node): number {
    checkNode(other);
    return positionOf(other, this);
  }

  isSameNode(other: Node | null): boolean {
    return this === other;
  }

  isEqualNode(other: Node | null): boolean {
    if (other === null || other === undefined) return false;
    checkNode(other);
    return areEqual(this, other);
  }

  cloneNode(deep = false): this {
    return clone(this, this.$$origin.document, deep) as this;
  }

  normalize(): void {
    normalize(this);
  }

  appendChild<Added extends Node>(node: Added): Added {
    preInsert(node, this, null);
    return node;
  }

  insertBefore<Added extends Node>(node: Added, child: Node | null): Added {
    preInsert(node, this, child ?? null);
    return node;
  }

  replaceChild<Replaced extends Node>(node: Node, child: Replaced): Replaced {
    replace(child, node, this);
    return child;
  }

  removeChild<Removed extends Node>(child: Removed): Removed {
    preRemove(child, this);
    return child;
  }

  lookupNamespaceURI(prefix: string | null): string | null {
    return locateNamespace(this, prefix || null);
  }

  lookupPrefix(namespace: string | null): string | null {
    return namespace ? locatePrefix(this, namespace) : null;
  }

  isDefaultNamespace(namespace: string | null): boolean {
    return locateNamespace(this, null) === (namespace || null);
  }

  addEventListener(type: string, listener: Listener | null, options?: boolean | ListenerOptions): void {
    const extras = extrasOf(this);
    extras.listeners ??= new Listeners();
    extras.listeners.add(type, listener, options);
  }

  removeEventListener(type: string, listener: Listener | null, options?: boolean | ListenerOptions): void {
    this.$$extras?.listeners?.remove(type, listener, options);
  }

  /** Takes the platform's own `Event` or `CustomEvent`. Returns whether no listener cancelled it. */
  dispatchEvent(event: PlatformEvent): boolean {
    return dispatch(event, this, this.$$origin.document.$$hooks);
  }

  /** The node's markup, for `JSON.stringify` and snapshots, which would otherwise follow its links. */
  toJSON(): string {
    return markupOf(this);
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /** @internal */
  [INSPECT](depth: number | null): string {
    return inspectNode(this, depth ?? Number.POSITIVE_INFINITY);
  }
}
