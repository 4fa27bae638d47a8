import { Kind, Tag } from "../parser/tags.ts";
import type { Element } from "./element.ts";
import { replaceAll } from "./mutation.ts";
import { type ChildNode, isElement, isHtmlElement, isText } from "./node-type.ts";
import { slotOf } from "./slots.ts";
import { Display, displayOf, makesChildrenBlocks, ownVisibility, ownWhiteSpace, WhiteSpace } from "./text-style.ts";
import { childrenOf, descendantText } from "./walk.ts";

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

  /** Invisible text takes up room all the same, and its last space swallows the next. */
  skipInvisible(data: string): void {
    if (/[^\t\n\r ]/.test(data)) this.putBox();
    this.atLineStart ||= /[\t\n\r ]$/.test(data);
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

function isShown(node: ChildNode, { element: parent, isHost, summary }: Box): boolean {
  if (isHost && slotOf(node) === null) return false;
  if (summary !== undefined) return node === summary;
  if (isElement(node)) return true;
  // A select shows only its options' text, and SVG only what is in a text element.
  const { tag, kinds, localName } = parent.$$name;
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
  if (section === null || (section.$$name.kinds & Kind.TableSection) === 0) return true;
  for (let next = section.nextElementSibling; next !== null; next = next.nextElementSibling) {
    if (displayOf(next) !== Display.None && nextDisplayed(next.firstChild, Display.Row)) return false;
  }
  return true;
}

/** What happens at both ends of a box. An invisible one still ends lines, but adds no breaks. */
function passEdge(lines: Lines, { element, display, isVisible }: Box): void {
  const breaks = element.$$name.tag === Tag.P ? 2 : display === Display.Block ? 1 : 0;
  if (breaks > 0 || display !== Display.Inline) lines.endLine(isVisible ? breaks : 0);
}

function open(lines: Lines, box: Box): void {
  if (box.element.$$name.tag === Tag.Br && box.isVisible) lines.separate("\n");
  if (box.display === Display.InlineBlock) lines.putBox();
  passEdge(lines, box);
}

function close(lines: Lines, box: Box): void {
  const { element, display, isVisible } = box;
  passEdge(lines, box);
  if (display === Display.InlineBlock) lines.putBox();
  if (isVisible && display === Display.Cell && nextDisplayed(element.nextSibling, Display.Cell)) lines.separate("\t");
  if (isVisible && display === Display.Row && !isLastRow(element)) lines.separate("\n");
}

/** An element that the walk is inside. */
interface Box {
  readonly element: Element;
  readonly display: Display;
  readonly whiteSpace: WhiteSpace;
  readonly isVisible: boolean;
  readonly hasBlockChildren: boolean;
  /** The children of a shadow host show only in its slots. */
  readonly isHost: boolean;
  /** Of a closed `<details>`, which shows nothing else. */
  readonly summary: ChildNode | null | undefined;
}

function boxOf(element: Element, display: Display, whiteSpace: WhiteSpace, isVisible: boolean): Box {
  const isClosed = isHtmlElement(element, "details") && !element.hasAttribute("open");
  return {
    element,
    display,
    whiteSpace,
    isVisible,
    hasBlockChildren: makesChildrenBlocks(element),
    isHost: Boolean(element.$$extras?.shadowRoot),
    summary: isClosed ? (childrenOf(element).find((child) => isHtmlElement(child, "summary")) ?? null) : undefined,
  };
}

function rootBox(element: Element): Box {
  let whiteSpace: WhiteSpace | undefined;
  for (let at: Element | null = element; at !== null && whiteSpace === undefined; at = at.parentElement) {
    whiteSpace = ownWhiteSpace(at);
  }
  return boxOf(element, Display.Inline, whiteSpace ?? WhiteSpace.Collapse, true);
}

function writeText(lines: Lines, data: string, { whiteSpace, isVisible }: Box): void {
  if (!isVisible) lines.skipInvisible(data);
  else if (whiteSpace === WhiteSpace.Collapse) lines.writeCollapsed(data);
  else if (whiteSpace === WhiteSpace.Keep) lines.write(data);
  else {
    for (const [index, line] of data.split("\n").entries()) {
      if (index > 0) lines.separate("\n");
      lines.writeCollapsed(line);
    }
  }
}

function firstShownChild(element: Element): ChildNode | null {
  return SHOWS_NO_CHILDREN.has(element.localName) ? null : element.firstChild;
}

/**
 * The text of an element as if it were shown, whether or not something around it is hidden.
 *
 * https://html.spec.whatwg.org/multipage/dom.html#rendered-text-collection-steps
 */
export function innerTextOf(root: Element): string {
  if (root.$$name.kinds & Kind.RawText || root.$$name.tag === Tag.Title) return descendantText(root);
  const lines = new Lines();
  const outerBoxes: Box[] = [];
  let box = rootBox(root);
  let node = firstShownChild(root);
  while (node !== null || box.element !== root) {
    if (node === null) {
      close(lines, box);
      node = box.element.nextSibling;
      box = outerBoxes.pop() as Box;
      continue;
    }
    const display = !isShown(node, box) ? Display.None : isElement(node) ? displayOf(node) : Display.Inline;
    if (display !== Display.None && isElement(node)) {
      outerBoxes.push(box);
      const whiteSpace = ownWhiteSpace(node) ?? box.whiteSpace;
      box = boxOf(
        node,
        box.hasBlockChildren ? Display.Block : display,
        whiteSpace,
        ownVisibility(node) ?? box.isVisible,
      );
      open(lines, box);
      node = firstShownChild(node);
      continue;
    }
    if (display !== Display.None && isText(node) && node.data !== "") writeText(lines, node.data, box);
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
