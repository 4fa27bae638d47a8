import { NodeType } from "../css/dom.ts";
import type { Node } from "./node.ts";
import { type AnyNode, isElement, isShadowRoot, isText } from "./node-type.ts";
import { attributeMarkup, endTag, serializeNode, startTag } from "./serialize.ts";

/** The method that Node's `console.log` calls. Without it, a node would print its links and the whole source. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

export type Inspect = (value: unknown, options: object) => string;

const LONGEST_PIECE = 200;
const LONGEST_LINE = 80;
const MOST_CHILDREN = 30;
const DEEPEST = 50;

/** One line, of bounded length, with nothing in it that a terminal would act on. */
function tidy(text: string): string {
  const start = text
    .slice(0, LONGEST_PIECE)
    .replace(/\s+/g, " ")
    .replace(/\p{Cc}/gu, "\uFFFD");
  return text.length > LONGEST_PIECE ? `${start}…` : start;
}

function bracketsOf(node: AnyNode): [open: string, close: string] {
  switch (node.nodeType) {
    case NodeType.Element:
      return [tidy(startTag(node)), endTag(node)];
    case NodeType.Attribute:
      return [tidy(attributeMarkup(node)), ""];
    case NodeType.Document:
    case NodeType.DocumentFragment:
      return [isShadowRoot(node) ? `#shadow-root (${node.mode})` : node.nodeName, ""];
    default:
      return [tidy(serializeNode(node)), ""];
  }
}

/** The children worth a line, and one more if there are too many. */
function shownChildren(node: Node): Node[] {
  const shown: Node[] = node.$$extras?.shadowRoot ? [node.$$extras.shadowRoot] : [];
  const parent = node.$$extras?.content ?? node;
  for (let child = parent.firstChild; child !== null && shown.length <= MOST_CHILDREN; child = child.nextSibling) {
    if (!isText(child) || child.data.trim() !== "") shown.push(child);
  }
  return shown;
}

function outline(node: Node, depth: number): string[] {
  const [open, close] = bracketsOf(node as AnyNode);
  const children = shownChildren(node);
  if (children.length === 0) return [open + close];
  if (depth <= 0 && !children.every(isText)) return [`${open}…${close}`];

  const lines = children.slice(0, MOST_CHILDREN).flatMap((child) => outline(child, depth - 1));
  if (children.length > MOST_CHILDREN) lines.push("…");
  const inOneLine = open + lines.join("") + close;
  const fits = isElement(node) && !node.$$extras?.shadowRoot && lines.length === children.length;
  if (fits && inOneLine.length <= LONGEST_LINE) return [inOneLine];
  return [open, ...lines.map((line) => `  ${line}`), ...(close === "" ? [] : [close])];
}

/** A node as indented markup, cut short at `depth`. */
export function inspectNode(node: Node, depth: number): string {
  if (isText(node)) return `#text ${JSON.stringify(node.data.slice(0, LONGEST_PIECE))}`;
  // Two levels of a document would show no more than that it has a head and a body.
  return outline(node, Math.min(node.nodeType === NodeType.Document ? depth + 2 : depth, DEEPEST)).join("\n");
}
