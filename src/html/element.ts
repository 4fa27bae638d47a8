import { NodeType } from "../css/dom.ts";
import { NO_ATTRIBUTES } from "../parser/attributes.ts";
import type { ElementName } from "../parser/element-name.ts";
import { Tag } from "../parser/tags.ts";
import type { Attr } from "./attr.ts";
import {
  appendAttribute,
  checkAttr,
  findAttribute,
  findAttributeNS,
  parseAttributes,
  removeAttribute,
  setAttributeNode,
  spellingOn,
  takeAttribute,
} from "./attributes.ts";
import { collectByClassName, collectByTagName, collectByTagNameNS, type HTMLCollection } from "./collections.ts";
import { createDataset, type DOMStringMap } from "./dataset.ts";
import type { Document } from "./document.ts";
import { DocumentFragment, type ShadowRoot, type ShadowRootInit } from "./document-fragment.ts";
import { extrasOf } from "./extras.ts";
import { indexed } from "./indexed.ts";
import { innerTextOf, setInnerText } from "./inner-text.ts";
import type { Links } from "./links.ts";
import { type InsertPosition, insertAdjacent, insertAdjacentHtml, setInnerHtml, setOuterHtml } from "./markup.ts";
import { insertItemsAfter, insertItemsBefore, remove, replaceWithItems } from "./mutation.ts";
import { createNamedNodeMap, type NamedNodeMap } from "./named-node-map.ts";
import { checkName, splitName } from "./names.ts";
import type { Node } from "./node.ts";
import { setNodeType } from "./node-type.ts";
import { checkOrigin, NOT_PARSED, type Origin } from "./origin.ts";
import { ParentNode, replaceAllWithText } from "./parent-node.ts";
import { closest, matches } from "./query.ts";
import { serializeNode } from "./serialize.ts";
import { attachShadow } from "./shadow.ts";
import { assignedSlotOf } from "./slots.ts";
import { DOMTokenList } from "./token-list.ts";
import { descendantText, elementBackFrom, elementFrom } from "./walk.ts";

/**
 * An HTML, SVG or MathML element. One class serves them all, so that code which walks a tree meets few shapes and
 * stays fast. https://dom.spec.whatwg.org/#interface-element
 */
export class Element extends ParentNode {
  /** @internal */
  declare readonly $$name: ElementName;
  /** @internal The attributes or, until someone reads one, their offset in the source. */
  declare $$attributes: Attr[] | number;

  constructor(
    origin: Origin,
    name: ElementName,
    attributesStart: number = NO_ATTRIBUTES,
    start: number = NOT_PARSED,
    end: number = NOT_PARSED,
  ) {
    super();
    (this as Links).parentNode = null;
    (this as Links).previousSibling = null;
    (this as Links).nextSibling = null;
    (this as Links).firstChild = null;
    (this as Links).lastChild = null;
    this.$$origin = checkOrigin(origin);
    this.$$start = start;
    this.$$end = end;
    this.$$name = name;
    this.$$attributes = attributesStart;
    this.$$extras = null;
  }

  /** @internal */
  $$copy(origin: Origin): Element {
    const copy = new (origin.document.$$hooks?.classOf(this.$$name) ?? Element)(
      origin,
      this.$$name,
      NO_ATTRIBUTES,
      this.$$start,
      this.$$end,
    );
    const attributes = this.$$attributes;
    copy.$$attributes =
      typeof attributes === "number" ? attributes : attributes.map((each) => each.$$copy(origin, copy));
    return copy;
  }

  declare readonly nodeType: 1;
  static {
    setNodeType(Element, NodeType.Element);
  }

  get nodeName(): string {
    return this.$$name.tagName;
  }

  get tagName(): string {
    return this.$$name.tagName;
  }

  get localName(): string {
    return this.$$name.localName;
  }

  get prefix(): string | null {
    return this.$$name.prefix;
  }

  get namespaceURI(): string | null {
    return this.$$name.namespace;
  }

  override get ownerDocument(): Document {
    return this.$$origin.document;
  }

  // Attributes

  /** @internal */
  get $$attributeList(): Attr[] {
    if (typeof this.$$attributes === "number") this.$$attributes = parseAttributes(this, this.$$attributes);
    return this.$$attributes;
  }

  get attributes(): NamedNodeMap {
    const extras = extrasOf(this);
    extras.attributes ??= createNamedNodeMap(this);
    return extras.attributes;
  }

  get id(): string {
    return this.getAttributeNS(null, "id") ?? "";
  }

  set id(value: string) {
    this.setAttributeNS(null, "id", value);
  }

  get className(): string {
    return this.getAttributeNS(null, "class") ?? "";
  }

  set className(value: string) {
    this.setAttributeNS(null, "class", value);
  }

  get slot(): string {
    return this.getAttributeNS(null, "slot") ?? "";
  }

  set slot(value: string) {
    this.setAttributeNS(null, "slot", value);
  }

  get classList(): DOMTokenList {
    const extras = extrasOf(this);
    extras.classList ??= indexed(new DOMTokenList(this, "class"));
    return extras.classList;
  }

  set classList(value: string) {
    this.className = value;
  }

  get dataset(): DOMStringMap {
    const extras = extrasOf(this);
    extras.dataset ??= createDataset(this);
    return extras.dataset;
  }

  hasAttributes(): boolean {
    return this.$$attributeList.length > 0;
  }

  getAttributeNames(): string[] {
    return this.$$attributeList.map((attribute) => attribute.name);
  }

  hasAttribute(name: string): boolean {
    return findAttribute(this, name) !== null;
  }

  hasAttributeNS(namespace: string | null, localName: string): boolean {
    return findAttributeNS(this, namespace, localName) !== null;
  }

  getAttribute(name: string): string | null {
    return findAttribute(this, name)?.$$value ?? null;
  }

  getAttributeNS(namespace: string | null, localName: string): string | null {
    return findAttributeNS(this, namespace, localName)?.$$value ?? null;
  }

  setAttribute(name: string, value: string): void {
    const spelling = spellingOn(this, checkName(name, "attribute"));
    const attribute = findAttribute(this, spelling);
    if (attribute === null) appendAttribute(this, spelling, value, null);
    else attribute.value = value;
  }

  setAttributeNS(namespace: string | null, qualifiedName: string, value: string): void {
    const name = splitName(namespace, qualifiedName, "attribute");
    const attribute = findAttributeNS(this, name.namespace, name.localName);
    if (attribute === null) appendAttribute(this, String(qualifiedName), value, name.namespace);
    else attribute.value = value;
  }

  removeAttribute(name: string): void {
    removeAttribute(findAttribute(this, name));
  }

  removeAttributeNS(namespace: string | null, localName: string): void {
    removeAttribute(findAttributeNS(this, namespace, localName));
  }

  toggleAttribute(name: string, force?: boolean): boolean {
    const spelling = spellingOn(this, checkName(name, "attribute"));
    const attribute = findAttribute(this, spelling);
    const wanted = force === undefined ? attribute === null : Boolean(force);
    if (!wanted) removeAttribute(attribute);
    else if (attribute === null) appendAttribute(this, spelling, "", null);
    return wanted;
  }

  getAttributeNode(name: string): Attr | null {
    return findAttribute(this, name);
  }

  getAttributeNodeNS(namespace: string | null, localName: string): Attr | null {
    return findAttributeNS(this, namespace, localName);
  }

  setAttributeNode(attribute: Attr): Attr | null {
    return setAttributeNode(this, attribute);
  }

  setAttributeNodeNS(attribute: Attr): Attr | null {
    return setAttributeNode(this, attribute);
  }

  removeAttributeNode(attribute: Attr): Attr {
    checkAttr(attribute);
    return takeAttribute(this, attribute, attribute.name);
  }

  // Finding

  get previousElementSibling(): Element | null {
    return elementBackFrom(this.previousSibling);
  }

  get nextElementSibling(): Element | null {
    return elementFrom(this.nextSibling);
  }

  matches(selector: string): boolean {
    return matches(this, String(selector));
  }

  closest(selector: string): Element | null {
    return closest(this, String(selector));
  }

  getElementsByTagName(name: string): HTMLCollection {
    return collectByTagName(this, String(name));
  }

  getElementsByTagNameNS(namespace: string | null, localName: string): HTMLCollection {
    return collectByTagNameNS(this, namespace, localName);
  }

  getElementsByClassName(names: string): HTMLCollection {
    return collectByClassName(this, String(names));
  }

  // Trees of its own

  /** What a `<template>` holds. Other elements have none. */
  get content(): DocumentFragment | undefined {
    return this.$$content;
  }

  /** @internal A custom element may have a `content` of its own. */
  get $$content(): DocumentFragment | undefined {
    if (this.$$name.tag !== Tag.Template) return undefined;
    const { document, source } = this.$$origin;
    const extras = extrasOf(this);
    extras.content ??= new DocumentFragment({ document: document.$$templateDocument, source }, this);
    return extras.content;
  }

  /** The shadow root, unless it is closed. */
  get shadowRoot(): ShadowRoot | null {
    const root = this.$$extras?.shadowRoot;
    return root?.mode === "open" ? root : null;
  }

  get assignedSlot(): Element | null {
    return assignedSlotOf(this);
  }

  attachShadow(init: ShadowRootInit): ShadowRoot {
    return attachShadow(this, init);
  }

  // Text and markup

  override get textContent(): string {
    return descendantText(this);
  }

  override set textContent(text: string | null) {
    replaceAllWithText(text, this);
  }

  /** The text as a reader sees it: white space collapsed, a break between blocks, no scripts or styles. */
  get innerText(): string {
    return innerTextOf(this);
  }

  set innerText(text: string | null) {
    setInnerText(this, text === null ? "" : String(text));
  }

  get innerHTML(): string {
    return this.getHTML();
  }

  set innerHTML(html: string | null) {
    setInnerHtml(this.$$content ?? this, this, html, false);
  }

  /** Like setting `innerHTML`, but `<template shadowrootmode>` becomes a shadow root. */
  setHTMLUnsafe(html: string): void {
    setInnerHtml(this.$$content ?? this, this, html, true);
  }

  get outerHTML(): string {
    return serializeNode(this);
  }

  set outerHTML(html: string | null) {
    setOuterHtml(this, html);
  }

  // Placing

  insertAdjacentHTML(position: InsertPosition, html: string): void {
    insertAdjacentHtml(this, position, html);
  }

  insertAdjacentElement(position: InsertPosition, element: Element): Element | null {
    return insertAdjacent(this, position, element) ? element : null;
  }

  insertAdjacentText(position: InsertPosition, text: string): void {
    insertAdjacent(this, position, this.ownerDocument.createTextNode(text));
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
