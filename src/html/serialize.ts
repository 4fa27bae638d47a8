import { NodeType } from "../css/dom.ts";
import { XLINK_NAMESPACE, XML_NAMESPACE } from "../parser/namespaces.ts";
import { Kind, Tag } from "../parser/tags.ts";
import type { Attr } from "./attr.ts";
import type { Text } from "./character-data.ts";
import type { ShadowRoot } from "./document-fragment.ts";
import type { Element } from "./element.ts";
import type { Node } from "./node.ts";
import { type ChildNode, isAttr, isElement } from "./node-type.ts";

/** Which shadow roots `getHTML` writes, as `<template shadowrootmode>`. */
export interface GetHTMLOptions {
  /** Those that are `serializable`. */
  serializableShadowRoots?: boolean;
  /** These, whether they are or not. */
  shadowRoots?: Iterable<ShadowRoot>;
}

const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "\u00a0": "&nbsp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};
const MAYBE_UNSAFE = /[&\u00a0<>"]/;
const UNSAFE_IN_TEXT = /[&\u00a0<>]/g;
const UNSAFE_IN_ATTRIBUTE = /[&\u00a0<>"]/g;

/** https://html.spec.whatwg.org/multipage/parsing.html#escapingString */
function escapeMarkup(text: string, unsafe: RegExp): string {
  // Most text has nothing to escape, and looking is much cheaper than replacing.
  return MAYBE_UNSAFE.test(text) ? text.replace(unsafe, (character) => ESCAPES[character]) : text;
}

export function escapeAttribute(text: string): string {
  return escapeMarkup(text, UNSAFE_IN_ATTRIBUTE);
}

function nameInMarkup({ name, namespaceURI, localName }: Attr): string {
  if (namespaceURI === XML_NAMESPACE) return `xml:${localName}`;
  return namespaceURI === XLINK_NAMESPACE ? `xlink:${localName}` : name;
}

export function attributeMarkup(attribute: Attr): string {
  return `${nameInMarkup(attribute)}="${escapeAttribute(attribute.$$value)}"`;
}

export function startTag(element: Element): string {
  let tag = `<${element.$$name.qualifiedName}`;
  const is = element.$$extras?.is;
  if (typeof is === "string" && !element.hasAttribute("is")) tag += ` is="${escapeAttribute(is)}"`;
  for (const attribute of element.$$attributeList) tag += ` ${attributeMarkup(attribute)}`;
  return `${tag}>`;
}

export function endTag(element: Element): string {
  return isVoid(element) ? "" : `</${element.$$name.qualifiedName}>`;
}

function isVoid(node: Node): boolean {
  return isElement(node) && (node.$$name.kinds & Kind.Void) !== 0;
}

function isRaw({ parentNode: parent, $$origin }: Text): boolean {
  if (parent === null || !isElement(parent)) return false;
  return (
    (parent.$$name.kinds & Kind.RawText) !== 0 || (parent.$$name.tag === Tag.Noscript && $$origin.document.$$scripting)
  );
}

function shadowRootTag(root: ShadowRoot): string {
  let tag = `<template shadowrootmode="${root.mode}"`;
  if (root.delegatesFocus) tag += ' shadowrootdelegatesfocus=""';
  if (root.serializable) tag += ' shadowrootserializable=""';
  if (root.slotAssignment === "manual") tag += ' shadowrootslotassignment="manual"';
  if (root.clonable) tag += ' shadowrootclonable=""';
  return `${tag}>`;
}

export function leafMarkup(node: Exclude<ChildNode, Element>): string {
  switch (node.nodeType) {
    case NodeType.Text:
      return isRaw(node) ? node.data : escapeMarkup(node.data, UNSAFE_IN_TEXT);
    case NodeType.Comment:
      return `<!--${node.data}-->`;
    case NodeType.ProcessingInstruction:
      return `<?${node.target} ${node.data}?>`;
    default:
      return `<!DOCTYPE ${node.name}>`;
  }
}

/** Where a serializer may differ from the standard's. */
export interface Dialect {
  /** What to write at the end of a shadow root, or `null` to leave that root out. */
  endOfShadow(root: ShadowRoot): string | null;
  leaf(node: Exclude<ChildNode, Element>): string;
  /** An element's whole content, or `null` to write its children. */
  contentOf?(element: Element): string | null;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#html-fragment-serialisation-algorithm */
export function serializeChildren(root: Node, options?: GetHTMLOptions): string {
  const listed = options?.shadowRoots ? new Set(options.shadowRoots) : null;
  const endOfShadow = (shadowRoot: ShadowRoot): string | null =>
    (options?.serializableShadowRoots && shadowRoot.serializable) || listed?.has(shadowRoot) ? "" : null;
  return serializeIn({ endOfShadow, leaf: leafMarkup }, root);
}

export function serializeIn(dialect: Dialect, root: Node): string {
  /** For each element or shadow root that is open: what closes it, and where to go on from there. */
  const closings: string[] = [];
  const continuations: (ChildNode | null)[] = [];
  let html = "";

  const enter = (parent: Node): ChildNode | null => {
    if (!isElement(parent)) return parent.firstChild;
    if (isVoid(parent)) return null;
    const shadowRoot = parent.$$extras?.shadowRoot;
    const end = shadowRoot ? dialect.endOfShadow(shadowRoot) : null;
    if (shadowRoot && end !== null) {
      html += shadowRootTag(shadowRoot);
      closings.push(`${end}</template>`);
      continuations.push(parent.firstChild);
      return shadowRoot.firstChild;
    }
    const content = dialect.contentOf?.(parent) ?? null;
    if (content !== null) {
      html += content;
      return null;
    }
    return parent.$$name.tag === Tag.Template ? (parent.$$extras?.content?.firstChild ?? null) : parent.firstChild;
  };

  let node = enter(root);
  while (node !== null || closings.length > 0) {
    if (node === null) {
      html += closings.pop();
      node = continuations.pop() ?? null;
    } else if (isElement(node)) {
      html += startTag(node);
      closings.push(endTag(node));
      continuations.push(node.nextSibling);
      node = enter(node);
    } else {
      html += dialect.leaf(node);
      node = node.nextSibling;
    }
  }
  return html;
}

export function serializeNode(node: ChildNode): string {
  return isElement(node) ? startTag(node) + serializeChildren(node) + endTag(node) : leafMarkup(node);
}

/** Any node as markup: a document or a fragment by its children. */
export function markupOf(node: Node): string {
  if (isAttr(node)) return attributeMarkup(node);
  const isRoot = node.nodeType === NodeType.Document || node.nodeType === NodeType.DocumentFragment;
  return isRoot ? serializeChildren(node) : serializeNode(node as ChildNode);
}
