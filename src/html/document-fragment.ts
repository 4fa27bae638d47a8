import { NodeType } from "../css/dom.ts";
import type { Document } from "./document.ts";
import type { Element } from "./element.ts";
import { fail } from "./errors.ts";
import { extrasOf } from "./extras.ts";
import { elementById } from "./id-index.ts";
import type { Links } from "./links.ts";
import { setInnerHtml } from "./markup.ts";
import { setNodeType } from "./node-type.ts";
import { checkOrigin, type Origin } from "./origin.ts";
import { ParentNode, replaceAllWithText } from "./parent-node.ts";
import { adoptedSheetsOf, focusedIn } from "./tree-root.ts";
import { descendantText } from "./walk.ts";

/** https://dom.spec.whatwg.org/#interface-documentfragment */
export class DocumentFragment extends ParentNode {
  /** @internal The template or shadow host that this fragment belongs to. */
  readonly $$host: Element | null;

  constructor(origin: Origin, host: Element | null = null) {
    super();
    (this as Links).firstChild = null;
    (this as Links).lastChild = null;
    this.$$origin = checkOrigin(origin);
    this.$$host = host;
  }

  declare readonly nodeType: 11;
  static {
    setNodeType(DocumentFragment, NodeType.DocumentFragment);
  }

  get nodeName(): string {
    return "#document-fragment";
  }

  /** @internal */
  $$copy(origin: Origin): DocumentFragment {
    return new DocumentFragment(origin);
  }

  override get ownerDocument(): Document {
    return this.$$origin.document;
  }

  override get textContent(): string {
    return descendantText(this);
  }

  override set textContent(text: string | null) {
    replaceAllWithText(text, this);
  }

  getElementById(id: string): Element | null {
    return elementById(this, String(id));
  }
}

/** The argument of `attachShadow`. */
export interface ShadowRootInit {
  mode: "open" | "closed";
  delegatesFocus?: boolean;
  /** Whether `getHTML({ serializableShadowRoots: true })` includes it. */
  serializable?: boolean;
  /** Whether a clone of the host gets a copy. */
  clonable?: boolean;
  slotAssignment?: "named" | "manual";
}

/** https://dom.spec.whatwg.org/#interface-shadowroot */
export class ShadowRoot extends DocumentFragment {
  readonly mode: "open" | "closed";
  readonly delegatesFocus: boolean;
  readonly serializable: boolean;
  readonly clonable: boolean;
  readonly slotAssignment: "named" | "manual";
  /** @internal Whether markup declared it, and no `attachShadow` call has claimed it since. */
  $$isDeclarative = false;

  constructor(origin: Origin, host: Element, init: ShadowRootInit) {
    super(origin, host);
    this.mode = init.mode;
    this.delegatesFocus = Boolean(init.delegatesFocus);
    this.serializable = Boolean(init.serializable);
    this.clonable = Boolean(init.clonable);
    this.slotAssignment = init.slotAssignment ?? "named";
  }

  /** @internal */
  override $$copy(): never {
    fail("NotSupportedError", "A shadow root cannot be copied by itself. Make it clonable and clone its host.");
  }

  get host(): Element {
    return this.$$host as Element;
  }

  get activeElement(): Element | null {
    return focusedIn(this);
  }

  get adoptedStyleSheets(): object[] {
    return adoptedSheetsOf(this);
  }

  set adoptedStyleSheets(sheets: Iterable<object>) {
    extrasOf(this).adoptedSheets = [...sheets];
  }

  get innerHTML(): string {
    return this.getHTML();
  }

  set innerHTML(html: string | null) {
    setInnerHtml(this, this.host, html, false);
  }

  /** Like setting `innerHTML`, but `<template shadowrootmode>` becomes a shadow root. */
  setHTMLUnsafe(html: string): void {
    setInnerHtml(this, this.host, html, true);
  }
}
