// The part of the standard DOM that code for any DOM may read: ours, a browser's, jsdom's.
import { SVG_NAMESPACE } from "../parser/namespaces.ts";

export const enum NodeType {
  Element = 1,
  Attribute = 2,
  Text = 3,
  CdataSection = 4,
  ProcessingInstruction = 7,
  Comment = 8,
  Document = 9,
  DocumentType = 10,
  DocumentFragment = 11,
}

export interface DomNode {
  readonly nodeType: number;
  readonly nodeValue: string | null;
  readonly textContent: string | null;
  readonly ownerDocument: DomParent | null;
  readonly parentNode: DomParent | null;
  readonly firstChild: DomNode | null;
  readonly nextSibling: DomNode | null;
  readonly previousSibling: DomNode | null;
}

/** An element, a document, a fragment or a shadow root. */
export interface DomParent extends DomNode {
  readonly firstElementChild: DomElement | null;
  readonly lastElementChild: DomElement | null;
  querySelector(selector: string): DomElement | null;
  querySelectorAll(selector: string): ArrayLike<DomElement>;
}

export interface DomElement extends DomParent {
  readonly localName: string;
  readonly namespaceURI: string | null;
  readonly parentElement: DomElement | null;
  readonly nextElementSibling: DomElement | null;
  readonly previousElementSibling: DomElement | null;
  readonly shadowRoot: DomShadowRoot | null;
  getAttribute(name: string): string | null;
  hasAttribute(name: string): boolean;
  getAttributeNames(): string[];
  matches(selector: string): boolean;
  closest(selector: string): DomElement | null;
}

/** On the server DOM, an element also shows what only scripts can set. */
export interface LiveElement extends DomElement {
  readonly $$extras?: {
    readonly live?: {
      /** What its `ElementInternals` says, by attribute name, which no browser shows. */
      readonly aria?: ReadonlyMap<string, string> | null;
      readonly isPopoverOpen?: boolean;
      readonly isModal?: boolean;
      /** For a `<style>`: the CSS in force, if a script may have edited it. */
      readonly css?: (() => string | undefined) | null;
    } | null;
  } | null;
}

export interface DomShadowRoot extends DomParent {
  readonly host: DomElement;
}

/** The type of the elements in the same DOM as `Root`. */
export type ElementIn<Root extends DomParent> = NonNullable<Root["firstElementChild"]>;

export function isElement(node: DomNode): node is DomElement {
  return node.nodeType === NodeType.Element;
}

export function isText(node: Pick<DomNode, "nodeType">): boolean {
  return node.nodeType === NodeType.Text || node.nodeType === NodeType.CdataSection;
}

export function isSvg(element: DomElement): boolean {
  return element.namespaceURI === SVG_NAMESPACE;
}

/** The host, if the node is a shadow root. The type is checked because a link has a `host` too. */
export function hostOf(node: DomNode): DomElement | null {
  return node.nodeType === NodeType.DocumentFragment ? ((node as DomShadowRoot).host ?? null) : null;
}
