import { splitTokens } from "../css/ascii.ts";
import { NodeType } from "../css/dom.ts";
import { NO_ATTRIBUTES } from "../parser/attributes.ts";
import { asciiLowerCase } from "../parser/chars.ts";
import { type ElementName, elementName } from "../parser/element-name.ts";
import { DEFAULT_LIMITS, type Limits } from "../parser/limits.ts";
import { HTML_NAMESPACE } from "../parser/namespaces.ts";
import { adopt } from "./adopt.ts";
import { Attr } from "./attr.ts";
import { removeAttribute } from "./attributes.ts";
import { Changes, changesOf } from "./changes.ts";
import { Comment, ProcessingInstruction, Text } from "./character-data.ts";
import { clone } from "./clone.ts";
import {
  collect,
  collectByClassName,
  collectByTagName,
  collectByTagNameNS,
  type HTMLCollection,
  liveDescendants,
  NodeList,
} from "./collections.ts";
import { DocumentFragment } from "./document-fragment.ts";
import { DocumentType } from "./document-type.ts";
import { Element } from "./element.ts";
import { checkNode, fail } from "./errors.ts";
import { extrasOf } from "./extras.ts";
import { finishChange, type Hooks } from "./hooks.ts";
import { elementById } from "./id-index.ts";
import { indexed } from "./indexed.ts";
import { checkName, splitName } from "./names.ts";
import type { Node } from "./node.ts";
import { isAttr, isHtmlElement, isShadowRoot, setNodeType } from "./node-type.ts";
import { NOT_PARSED } from "./origin.ts";
import { ParentNode } from "./parent-node.ts";
import { buildFragment } from "./sink.ts";
import { type NodeFilter, NodeIterator, TreeWalker } from "./traversal.ts";
import { adoptedSheetsOf, focusedIn } from "./tree-root.ts";
import { childrenOf, childTextOf, findDescendant } from "./walk.ts";

/** Makes doctypes and empty pages. https://dom.spec.whatwg.org/#interface-domimplementation */
export interface DOMImplementation {
  createDocumentType(name: string, publicId: string, systemId: string): DocumentType;
  createHTMLDocument(title?: string): Document;
}

export interface CreationOptions {
  /** The name of a customised built-in element. */
  is?: string;
}

const isBody = (node: Node): boolean => isHtmlElement(node, "body") || isHtmlElement(node, "frameset");
const isTitle = (node: Node): boolean => isHtmlElement(node, "title");

/** An HTML document. `new Document()` is an empty one. https://dom.spec.whatwg.org/#interface-document */
export class Document extends ParentNode {
  /** @internal */
  readonly $$changes: Changes = new Changes();
  /** @internal How often an attribute may still be looked for without reading the others. */
  $$looksLeft = 0;
  /** @internal */
  $$quirks = false;
  /** @internal */
  $$scripting = false;
  /** @internal */
  $$encoding = "UTF-8";
  /** @internal */
  $$limits: Readonly<Limits> = DEFAULT_LIMITS;
  /** @internal */
  $$inertDocument: Document | null = null;
  /** @internal */
  $$hooks: Hooks | null = null;
  /** @internal The element that a window has focused. */
  $$focused: Element | null = null;
  /** @internal Whether any element has had a role or an ARIA state set through its `ElementInternals`. */
  $$hasInternals = false;

  constructor() {
    super();
    this.$$origin = { document: this, source: "" };
  }

  declare readonly nodeType: 9;
  static {
    setNodeType(Document, NodeType.Document);
  }

  get nodeName(): string {
    return "#document";
  }

  override get ownerDocument(): null {
    return null;
  }

  /** @internal Another document of this one's kind. */
  $$createEmpty(): Document {
    return new Document();
  }

  /** @internal */
  $$copy(): Document {
    const { $$quirks, $$scripting, $$encoding, $$limits, $$start, $$end } = this;
    return Object.assign(this.$$createEmpty(), { $$quirks, $$scripting, $$encoding, $$limits, $$start, $$end });
  }

  /** @internal https://html.spec.whatwg.org/multipage/scripting.html#appropriate-template-contents-owner-document */
  get $$templateDocument(): Document {
    if (this.$$inertDocument === null) {
      this.$$inertDocument = this.$$createEmpty();
      this.$$inertDocument.$$inertDocument = this.$$inertDocument;
      this.$$inertDocument.$$limits = this.$$limits;
    }
    return this.$$inertDocument;
  }

  /** @internal Elements parse markup through their document, since the parser's sink has to import them. */
  $$parseFragment(html: string, context: Element, shadowRoots: boolean): DocumentFragment {
    return buildFragment(html, this, context, { scripting: this.$$scripting, limits: this.$$limits, shadowRoots });
  }

  /** `"BackCompat"` in quirks mode. */
  get compatMode(): "BackCompat" | "CSS1Compat" {
    return this.$$quirks ? "BackCompat" : "CSS1Compat";
  }

  /** The encoding that its bytes were decoded from; `"UTF-8"` if it was parsed from a string. */
  get characterSet(): string {
    return this.$$encoding;
  }

  get charset(): string {
    return this.$$encoding;
  }

  get inputEncoding(): string {
    return this.$$encoding;
  }

  get contentType(): string {
    return "text/html";
  }

  get doctype(): DocumentType | null {
    return childrenOf(this).find((child) => child.nodeType === NodeType.DocumentType) ?? null;
  }

  // As in TypeScript's own DOM types, these three are typed for the parsed page, which always has them.

  get documentElement(): Element {
    return this.firstElementChild as Element;
  }

  get head(): Element {
    return childOfHtml(this, (child) => isHtmlElement(child, "head")) as Element;
  }

  get body(): Element {
    return childOfHtml(this, isBody) as Element;
  }

  set body(body: Element) {
    checkNode(body);
    const root = this.firstElementChild;
    if (!isBody(body) || root === null) {
      fail("HierarchyRequestError", "Only a <body> or <frameset> can be the body, and only under a root element.");
    }
    const old = childOfHtml(this, isBody);
    if (old === null) root.appendChild(body);
    else root.replaceChild(body, old);
  }

  /** The focused element or its host, or else the body. Only a window can move the focus. */
  get activeElement(): Element | null {
    return focusedIn(this) ?? this.body;
  }

  /** Sheets that style this document after its own. */
  get adoptedStyleSheets(): object[] {
    return adoptedSheetsOf(this);
  }

  set adoptedStyleSheets(sheets: Iterable<object>) {
    extrasOf(this).adoptedSheets = [...sheets];
  }

  get title(): string {
    const title = findDescendant(this, isTitle);
    return title === null ? "" : splitTokens(childTextOf(title)).join(" ");
  }

  set title(text: string) {
    const title = findDescendant(this, isTitle) ?? this.head?.appendChild(this.createElement("title"));
    if (title) title.textContent = String(text);
  }

  get links(): HTMLCollection {
    const isLink = (each: Element): boolean =>
      (isHtmlElement(each, "a") || isHtmlElement(each, "area")) && each.hasAttribute("href");
    return collect(this, "links", isLink, "href");
  }

  get images(): HTMLCollection {
    return collectByTagNameNS(this, HTML_NAMESPACE, "img");
  }

  get forms(): HTMLCollection {
    return collectByTagNameNS(this, HTML_NAMESPACE, "form");
  }

  get scripts(): HTMLCollection {
    return collectByTagNameNS(this, HTML_NAMESPACE, "script");
  }

  getElementById(id: string): Element | null {
    return elementById(this, String(id));
  }

  getElementsByName(name: string): NodeList<Element> {
    const isNamed = (each: Element): boolean =>
      each.namespaceURI === HTML_NAMESPACE && each.getAttribute("name") === name;
    return indexed(new NodeList(liveDescendants(this, isNamed, "name")));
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

  createElement(localName: string, options?: CreationOptions): Element {
    return this.$$createElement(elementName(asciiLowerCase(checkName(localName, "element")), HTML_NAMESPACE), options);
  }

  createElementNS(namespace: string | null, qualifiedName: string, options?: CreationOptions): Element {
    const name = splitName(namespace, qualifiedName, "element");
    return this.$$createElement(elementName(name.localName, name.namespace, name.prefix), options);
  }

  /** @internal */
  $$createElement(name: ElementName, options?: CreationOptions): Element {
    const element = new (this.$$hooks?.classOf(name) ?? Element)(
      this.$$origin,
      name,
      NO_ATTRIBUTES,
      NOT_PARSED,
      NOT_PARSED,
    );
    if (options?.is !== undefined) extrasOf(element).is = String(options.is);
    return element;
  }

  createTextNode(text: string): Text {
    return new Text(this.$$origin, String(text));
  }

  createComment(text: string): Comment {
    return new Comment(this.$$origin, String(text));
  }

  createProcessingInstruction(target: string, data: string): ProcessingInstruction {
    const name = checkName(target, "processing instruction");
    if (String(data).includes("?>")) fail("InvalidCharacterError", 'A processing instruction cannot hold "?>".');
    return new ProcessingInstruction(this.$$origin, name, String(data));
  }

  createDocumentFragment(): DocumentFragment {
    return new DocumentFragment(this.$$origin);
  }

  createAttribute(name: string): Attr {
    return new Attr(this.$$origin, null, asciiLowerCase(checkName(name, "attribute")), "", null);
  }

  createAttributeNS(namespace: string | null, qualifiedName: string): Attr {
    const name = splitName(namespace, qualifiedName, "attribute");
    return new Attr(this.$$origin, null, String(qualifiedName), "", name.namespace);
  }

  createTreeWalker(root: Node, whatToShow?: number, filter?: NodeFilter | null): TreeWalker {
    return new TreeWalker(root, whatToShow, filter);
  }

  createNodeIterator(root: Node, whatToShow?: number, filter?: NodeFilter | null): NodeIterator {
    const iterator = new NodeIterator(root, whatToShow, filter);
    changesOf(root).track(iterator);
    return iterator;
  }

  /** A copy, owned by this document, of a node of any other. */
  importNode<Imported extends Node>(node: Imported, options: boolean | { selfOnly?: boolean } = false): Imported {
    checkCanChangeOwner(node);
    const deep = typeof options === "object" ? !options?.selfOnly : options;
    return clone(node, this, deep) as Imported;
  }

  adoptNode<Adopted extends Node>(node: Adopted): Adopted {
    checkCanChangeOwner(node);
    if (isShadowRoot(node)) fail("HierarchyRequestError", "A shadow root cannot leave its host. Adopt the host.");
    if (isAttr(node)) removeAttribute(node);
    adopt(node, this);
    finishChange();
    return node;
  }

  get implementation(): DOMImplementation {
    return {
      createDocumentType: (name, publicId, systemId) =>
        new DocumentType(this.$$origin, checkName(name, "doctype"), String(publicId), String(systemId)),
      createHTMLDocument: (title) => fillAsEmptyPage(this.$$createEmpty(), title),
    };
  }
}

function childOfHtml(document: Document, accepts: (child: Element) => boolean): Element | null {
  const root = document.firstElementChild;
  let child = root !== null && isHtmlElement(root, "html") ? root.firstElementChild : null;
  while (child !== null && !accepts(child)) child = child.nextElementSibling;
  return child;
}

function checkCanChangeOwner(node: Node): void {
  checkNode(node);
  if (node.nodeType === NodeType.Document) {
    fail("NotSupportedError", "One document cannot own another. Pass its documentElement.");
  }
}

function fillAsEmptyPage(document: Document, title?: string): Document {
  document.appendChild(document.implementation.createDocumentType("html", "", ""));
  document.appendChild(document.createElement("html"));
  document.documentElement.append(document.createElement("head"), document.createElement("body"));
  if (title !== undefined) document.head.appendChild(document.createElement("title")).append(title);
  return document;
}
