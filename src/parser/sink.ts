import type { Doctype } from "./doctype.ts";
import type { ElementName } from "./element-name.ts";
import type { Decoding } from "./text.ts";

/** A node that the sink made. The tree builder only hands it back. */
export type SinkNode = object;

/**
 * What the tree builder builds through. All numbers are offsets into the source, and `before` is the child to insert
 * in front of, or `null` for the end.
 */
export interface Sink {
  insertElement(
    parent: SinkNode,
    before: SinkNode | null,
    name: ElementName,
    attributesStart: number,
    start: number,
    end: number,
  ): SinkNode;
  /** Joins the text to a text node that stands just before the place. */
  insertText(parent: SinkNode, before: SinkNode | null, start: number, end: number, decoding: Decoding): void;
  /** Appends a comment or, with a target, a processing instruction. */
  appendComment(
    parent: SinkNode,
    target: string | null,
    dataStart: number,
    dataEnd: number,
    start: number,
    end: number,
  ): void;
  appendDoctype(doctype: Doctype, start: number, end: number): void;
  setQuirksMode(): void;
  /** Charges this many more nodes to the limit. */
  countNodes(count: number): void;

  /** The element has left the stack of open elements. */
  finishElement(element: SinkNode, end: number): void;
  /** Adds the attributes that the element does not have yet. */
  mergeAttributes(element: SinkNode, attributesStart: number): void;
  /** Ties a control to a form that is not its ancestor. */
  associateWithForm(control: SinkNode, form: SinkNode): void;
  /** Where the children of a template go. */
  contentOf(template: SinkNode): SinkNode;
  /** The shadow root that the template with these attributes declares, or `null` if it stays a template. */
  attachShadowRoot(host: SinkNode, attributesStart: number, start: number): SinkNode | null;

  parentOf(node: SinkNode): SinkNode | null;
  move(node: SinkNode, parent: SinkNode, before: SinkNode | null): void;
  /** Moves all other children of `element`'s parent into `element`. */
  wrapSiblings(element: SinkNode): void;
  remove(node: SinkNode): void;
}
