import { AttributedNode, type KeyAttributes } from "./attributed-node.ts";
import { buildAsWritten } from "./builder.ts";
import { appendTo, insertAt, replaceChildren, setParent, takeOutIfThere } from "./children.ts";
import { TextNode } from "./leaves.ts";
import { Node } from "./node.ts";
import { isElement, NodeType } from "./node-type.ts";
import { type Options, VoidTags } from "./options.ts";
import { Removals } from "./removals.ts";
import { closest, matches, selectAll, selectFirst } from "./selectors/query.ts";
import { serialize } from "./serialize.ts";
import { Content, contentOf } from "./tag-rules.ts";
import { encode, holdsCode, rawTextOf, structuredTextOf, structureOf, textOf } from "./text.ts";
import { cutAtPattern, dropBlankChildren } from "./trim.ts";
import { unwrapUnclosed } from "./unclosed.ts";
import { elementFrom, findElements } from "./walk.ts";

export type InsertPosition = "beforebegin" | "afterbegin" | "beforeend" | "afterend";

/** A node, or markup that is inserted as a text node and printed as it is. */
export type NodeInsertable = Node | string;

export class HTMLElement extends AttributedNode {
  declare nodeType: NodeType;
  /** The name as written. The wrapper that `parse` returns has `null`, whatever the type says. */
  declare rawTagName: string;
  readonly #voidTags: VoidTags;
  readonly #options: Partial<Options>;
  /** Where it last was among its siblings. */
  #index = 0;

  constructor(
    tagName: string | null,
    keyAttrs: KeyAttributes,
    rawAttrs = "",
    parentNode: HTMLElement | null = null,
    range?: [number, number],
    voidTags: VoidTags = VoidTags.usual,
    options: Partial<Options> = {},
  ) {
    super(keyAttrs, rawAttrs, parentNode, range);
    this.nodeType = NodeType.ELEMENT_NODE;
    this.rawTagName = tagName as string;
    this.#voidTags = voidTags;
    this.#options = options;
  }

  // Name

  /** Reads in upper case and writes in lower case. */
  get tagName(): string {
    return this.rawTagName ? this.rawTagName.toUpperCase() : this.rawTagName;
  }

  set tagName(name: string) {
    this.rawTagName = name.toLowerCase();
  }

  get localName(): string {
    return this.rawTagName.toLowerCase();
  }

  get isVoidElement(): boolean {
    return this.#voidTags.has(this.localName);
  }

  /** @internal */
  get $hasClosingSlash(): boolean {
    return this.#voidTags.closingSlash;
  }

  // Text

  get rawText(): string {
    return rawTextOf(this);
  }

  get text(): string {
    return textOf(this);
  }

  override get textContent(): string {
    return textOf(this);
  }

  override set textContent(text: string) {
    this.childNodes = [new TextNode(holdsCode(this) ? text : encode(text), this)];
  }

  /** A line for each block, with white space collapsed. */
  get structuredText(): string {
    return structuredTextOf(this);
  }

  /** An indented outline of `tag#id.class`. */
  get structure(): string {
    return structureOf(this);
  }

  /** Drops blank text and trims the rest, here and below. */
  removeWhitespace(): this {
    for (const element of findElements([this], () => true)) {
      dropBlankChildren(element);
      element.$tidyAttributes();
    }
    return this;
  }

  /** In each element, here and below, drops everything from the first match in its own text on. */
  trimRight(pattern: RegExp): this {
    cutAtPattern(this, pattern);
    return this;
  }

  // Markup

  toString(): string {
    return serialize([this]);
  }

  get outerHTML(): string {
    return this.toString();
  }

  get innerHTML(): string {
    return serialize(this.childNodes);
  }

  set innerHTML(html: string) {
    replaceChildren(this, orText(this.#parseContent(html, this.#options), html));
  }

  set_content(content: string | Node | Node[], options: Partial<Options> = {}): this {
    if (content instanceof Node) replaceChildren(this, [content]);
    else if (typeof content !== "string") replaceChildren(this, content);
    else replaceChildren(this, orText(this.#parseContent(content, { ...this.#options, ...options }), ""));
    return this;
  }

  insertAdjacentHTML(where: InsertPosition, html: string): this {
    if (html === undefined) throw new Error("insertAdjacentHTML needs a position and the HTML.");
    if (where === "afterbegin" || where === "beforeend") {
      insertAt(this, where === "afterbegin" ? 0 : this.childNodes.length, this.#parseContent(html, this.#options));
    } else if (where === "beforebegin" || where === "afterend") {
      this.#insertBeside(where === "afterend" ? 1 : 0, parse(html, this.#options).childNodes);
    } else throw new Error(`"${where}" is no position. Use "beforebegin", "afterbegin", "beforeend" or "afterend".`);
    return this;
  }

  /** A deep copy, made by parsing its markup. Of the wrapper, that gives only the first child. */
  clone(): Node {
    return parse(this.toString(), this.#options).firstChild as Node;
  }

  #parseContent(html: string, options: Partial<Options>): Node[] {
    if (!holdsCode(this) || contentOf(this.localName, options) === Content.Markup)
      return parse(html, options).childNodes;
    return html ? [new TextNode(html)] : [];
  }

  // Family

  get children(): HTMLElement[] {
    return this.childNodes.filter(isElement);
  }

  get childElementCount(): number {
    return this.children.length;
  }

  get firstChild(): Node | undefined {
    return this.#outermost(1, false);
  }

  get lastChild(): Node | undefined {
    return this.#outermost(-1, false);
  }

  get firstElementChild(): HTMLElement | undefined {
    return this.#outermost(1, true) as HTMLElement | undefined;
  }

  get lastElementChild(): HTMLElement | undefined {
    return this.#outermost(-1, true) as HTMLElement | undefined;
  }

  #outermost(step: 1 | -1, elementsOnly: boolean): Node | undefined {
    const removals = Removals.of(this);
    const children = removals?.nodes ?? this.childNodes;
    const start = step === 1 ? 0 : children.length - 1;
    if (removals) return removals.from(start, step, elementsOnly);
    return elementsOnly ? elementFrom(children, start, step) : children[start];
  }

  get nextSibling(): Node | null {
    return this.#sibling(1, false);
  }

  get previousSibling(): Node | null {
    return this.#sibling(-1, false);
  }

  get nextElementSibling(): HTMLElement | null {
    return this.#sibling(1, true) as HTMLElement | null;
  }

  get previousElementSibling(): HTMLElement | null {
    return this.#sibling(-1, true) as HTMLElement | null;
  }

  #sibling(step: 1 | -1, elementsOnly: boolean): Node | null {
    // Without a parent the answer has always been `undefined`, though the types never said so.
    if (!this.parentNode) return undefined as never;
    const removals = Removals.of(this.parentNode);
    const siblings = removals?.nodes ?? this.parentNode.childNodes;
    const index = this.#indexIn(siblings);
    if (index === -1) return null;
    if (removals) return removals.from(index + step, step, elementsOnly) ?? null;
    return (elementsOnly ? elementFrom(siblings, index + step, step) : siblings[index + step]) ?? null;
  }

  /** Anyone may change the array, so a remembered index is checked. If it is off, all are renewed at once. */
  #indexIn(siblings: readonly Node[]): number {
    if (siblings[this.#index] === this) return this.#index;
    for (let index = 0; index < siblings.length; index++) {
      const sibling = siblings[index];
      if (#index in sibling) sibling.#index = index;
    }
    return siblings[this.#index] === this ? this.#index : -1;
  }

  // Finding

  querySelectorAll(selector: string): HTMLElement[] {
    return selectAll(this, selector);
  }

  /** Text and comments are candidates too, so a selector that names nothing, such as `*`, may find one. */
  querySelector(selector: string): HTMLElement | null {
    return selectFirst(this, selector) as HTMLElement | null;
  }

  matches(selector: string): boolean {
    return matches(this, selector);
  }

  closest(selector: string): HTMLElement | null {
    return closest(this, selector);
  }

  /** Descendants of a name in any case, or with `*`, all of them. */
  getElementsByTagName(tagName: string): HTMLElement[] {
    const wanted = tagName.toUpperCase();
    // Changing case makes a string, so it is done once for each spelling.
    const verdicts = new Map<string, boolean>();
    return findElements(this.childNodes, (element) => {
      let verdict = verdicts.get(element.rawTagName);
      if (verdict === undefined) {
        verdict = tagName === "*" || element.tagName === wanted;
        verdicts.set(element.rawTagName, verdict);
      }
      return verdict;
    });
  }

  getElementById(id: string): HTMLElement | null {
    return findElements(this.childNodes, (element) => element.id === id, 1)[0] ?? null;
  }

  // Changing

  appendChild<Added extends Node = Node>(node: Added): Added {
    this.append(node);
    return node;
  }

  append(...items: NodeInsertable[]): void {
    appendTo(this, items.map(detach));
  }

  prepend(...items: NodeInsertable[]): void {
    insertAt(this, 0, items.map(detach));
  }

  before(...items: NodeInsertable[]): void {
    if (this.parentNode) this.#insertBeside(0, items.map(detach));
  }

  after(...items: NodeInsertable[]): void {
    if (this.parentNode) this.#insertBeside(1, items.map(detach));
  }

  #insertBeside(offset: 0 | 1, nodes: Node[]): void {
    const parent = this.parentNode;
    if (parent) insertAt(parent, parent.childNodes.indexOf(this) + offset, nodes);
  }

  /** Strings are parsed. */
  replaceWith(...items: (string | Node)[]): this {
    const parent = this.parentNode;
    if (!parent) return this;
    const nodes = items.flatMap((item) => {
      if (typeof item === "string") return orText(parse(item, this.#options).childNodes, item);
      return item instanceof Node ? [item] : [];
    });
    const siblings = parent.childNodes;
    const index = siblings.indexOf(this);
    this.parentNode = null;
    setParent(nodes, parent);
    parent.childNodes = siblings.slice(0, index).concat(nodes, siblings.slice(index + 1));
    return this;
  }

  removeChild(node: Node): this {
    if (takeOutIfThere(this, node) && node.parentNode === this) node.parentNode = null;
    return this;
  }

  exchangeChild(oldNode: Node, newNode: Node): this {
    if (oldNode === newNode || !this.childNodes.includes(oldNode)) return this;
    newNode.remove();
    this.childNodes = this.childNodes.map((child) => (child === oldNode ? newNode : child));
    oldNode.parentNode = null;
    newNode.parentNode = this;
    return this;
  }
}

/** Markup that parses to nothing, such as a lone comment, still leaves a text node. */
function orText(nodes: Node[], text: string): Node[] {
  return nodes.length > 0 ? nodes : [new TextNode(text)];
}

function detach(item: NodeInsertable): Node {
  return typeof item === "string" ? new TextNode(item) : item.remove();
}

/** Parses HTML, XML or a template as it is written, and returns a nameless wrapper around it. */
export function parse(data: string, options: Partial<Options> = {}): HTMLElement {
  const open = buildAsWritten(data, { ...options, closeAllByClosing: options.closeAllByClosing ?? true }, HTMLElement);
  const [root] = open;
  if ((options.parseNoneClosedTags ?? true) !== true) unwrapUnclosed(open);
  return root;
}

/** Whether every element is closed by the end. */
export function valid(data: string, options: Partial<Options> = {}): boolean {
  return buildAsWritten(data, options, HTMLElement).length === 1;
}
