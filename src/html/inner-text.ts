import { Kind, Tag } from "../parser/tags.ts";
import { Display, displayOf } from "./default-display.ts";
import type { Element } from "./element.ts";
import { replaceAll } from "./mutation.ts";
import { type ChildNode, isElement, isHtmlElement, isText } from "./node-type.ts";
import { descendantText } from "./walk.ts";

const PRESERVES_SPACE = new Set(["listing", "plaintext", "pre", "xmp"]);
/** What these hold is a fallback or a value, not text of the page. */
const SHOWS_NO_CHILDREN = new Set(["audio", "canvas", "iframe", "meter", "progress", "textarea", "video"]);

/** Joins pieces of text as CSS lays them out: spaces and breaks wait until some text follows them. */
class Lines {
  text = "";
  private pendingBreaks = 0;
  private pendingSpace = false;
  private atLineStart = true;

  write(piece: string): void {
    this.putBox();
    if (this.text !== "") this.text += "\n".repeat(this.pendingBreaks);
    this.pendingBreaks = 0;
    this.text += piece;
  }

  writeCollapsed(data: string): void {
    const collapsed = data.replace(/[\t\n\r ]+/g, " ");
    const start = collapsed.startsWith(" ") ? 1 : 0;
    const end = collapsed.endsWith(" ") ? collapsed.length - 1 : collapsed.length;
    this.pendingSpace ||= start > 0 && !this.atLineStart;
    if (start >= end) return;
    this.write(collapsed.slice(start, end));
    this.pendingSpace = end < collapsed.length;
  }

  /** Something stands in the line here, so a space before it is no longer at the end of one. */
  putBox(): void {
    this.atLineStart = false;
    if (!this.pendingSpace) return;
    this.pendingSpace = false;
    this.write(" ");
  }

  /** Drops the spaces on both sides of this place, and asks for at least so many line breaks. */
  endLine(breaks: number): void {
    this.pendingSpace = false;
    this.atLineStart = true;
    this.pendingBreaks = Math.max(this.pendingBreaks, breaks);
  }

  separate(separator: string): void {
    this.endLine(0);
    this.write(separator);
    this.endLine(0);
  }
}

function isShown(node: ChildNode, parent: Element): boolean {
  if (parent.localName === "details" && !parent.hasAttribute("open")) return isHtmlElement(node, "summary");
  if (isElement(node)) return true;
  // A select shows only its options' text, and SVG only what is in a text element.
  const { tag, kinds, localName } = parent.$name;
  if (kinds & Kind.Html) return tag !== Tag.Select && tag !== Tag.Optgroup;
  return !/^(svg|g|defs|symbol|path)$/.test(localName);
}

function nextDisplayed(from: ChildNode | null, display: Display): boolean {
  for (let at = from; at !== null; at = at.nextSibling) {
    if (isElement(at) && displayOf(at) === display) return true;
  }
  return false;
}

function isLastRow(row: Element): boolean {
  if (nextDisplayed(row.nextSibling, Display.Row)) return false;
  const section = row.parentElement;
  if (section === null || (section.$name.kinds & Kind.TableSection) === 0) return true;
  for (let next = section.nextElementSibling; next !== null; next = next.nextElementSibling) {
    if (displayOf(next) !== Display.None && nextDisplayed(next.firstChild, Display.Row)) return false;
  }
  return true;
}

function open(lines: Lines, element: Element, display: Display): void {
  const tag = element.$name.tag;
  if (tag === Tag.Br) lines.separate("\n");
  if (display === Display.InlineBlock) lines.putBox();
  if (tag === Tag.P) lines.endLine(2);
  else if (display !== Display.Inline) lines.endLine(display === Display.Block ? 1 : 0);
}

function close(lines: Lines, element: Element, display: Display): void {
  if (element.$name.tag === Tag.P) lines.endLine(2);
  else if (display !== Display.Inline) lines.endLine(display === Display.Block ? 1 : 0);
  if (display === Display.InlineBlock) lines.putBox();
  if (display === Display.Cell && nextDisplayed(element.nextSibling, Display.Cell)) lines.separate("\t");
  if (display === Display.Row && !isLastRow(element)) lines.separate("\n");
}

function isInPreformatted(element: Element): boolean {
  let at: Element | null = element;
  while (at !== null && !PRESERVES_SPACE.has(at.localName)) at = at.parentElement;
  return at !== null;
}

/**
 * The text of an element as if it were shown, whether or not something around it is hidden.
 *
 * https://html.spec.whatwg.org/multipage/dom.html#rendered-text-collection-steps
 */
export function innerTextOf(root: Element): string {
  if (root.$name.kinds & Kind.RawText || root.$name.tag === Tag.Title) return descendantText(root);
  const lines = new Lines();
  const displays: Display[] = [];
  let preformatted = isInPreformatted(root) ? 1 : 0;
  let parent = root;
  let node = SHOWS_NO_CHILDREN.has(root.localName) ? null : root.firstChild;
  while (node !== null || parent !== root) {
    if (node === null) {
      close(lines, parent, displays.pop() as Display);
      if (PRESERVES_SPACE.has(parent.localName)) preformatted--;
      node = parent.nextSibling;
      parent = parent.parentNode as Element;
      continue;
    }
    const display = !isShown(node, parent) ? Display.None : isElement(node) ? displayOf(node) : Display.Inline;
    if (display !== Display.None && isElement(node)) {
      open(lines, node, display);
      displays.push(display);
      if (PRESERVES_SPACE.has(node.localName)) preformatted++;
      parent = node;
      node = SHOWS_NO_CHILDREN.has(node.localName) ? null : node.firstChild;
      continue;
    }
    if (display !== Display.None && isText(node) && node.data !== "") {
      if (preformatted > 0) lines.write(node.data);
      else lines.writeCollapsed(node.data);
    }
    node = node.nextSibling;
  }
  return lines.text;
}

/** https://html.spec.whatwg.org/multipage/dom.html#rendered-text-fragment */
export function setInnerText(element: Element, text: string): void {
  const document = element.ownerDocument;
  const fragment = document.createDocumentFragment();
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (index > 0) fragment.append(document.createElement("br"));
    if (line !== "") fragment.append(line);
  }
  replaceAll(fragment, element);
}
