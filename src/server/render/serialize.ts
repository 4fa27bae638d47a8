// The standard's serializer writes some text as it is, where a parser would read it as markup. This one does not.
import { NodeType } from "../../css/dom.ts";
import type { ShadowRoot } from "../../html/document-fragment.ts";
import type { Element } from "../../html/element.ts";
import type { Node } from "../../html/node.ts";
import { type ChildNode, isText } from "../../html/node-type.ts";
import { parseFragment } from "../../html/parse.ts";
import { type Dialect, escapeAttribute, leafMarkup, serializeIn } from "../../html/serialize.ts";
import { childTextOf } from "../../html/walk.ts";
import { escapeRawText } from "../../parser/raw-text-escapes.ts";
import { Kind } from "../../parser/tags.ts";
import { REGISTER_FIRST } from "../custom-elements/registry.ts";
import { CSSStyleSheet } from "../styles/sheet.ts";
import { editedTextOf } from "../styles/style-element.ts";

/** Many roots share a sheet, and it seldom changes. */
const written = new WeakMap<CSSStyleSheet, { text: string; escaped: string }>();

function styleMarkup(sheet: unknown): string {
  if (!(sheet instanceof CSSStyleSheet))
    throw new TypeError(`A shadow root has adopted something that is no style sheet. ${REGISTER_FIRST}`);
  const text = sheet.$$text;
  if (sheet.disabled || text === "") return "";
  let last = written.get(sheet);
  if (last?.text !== text) {
    last = { text, escaped: escapeRawText(text, "style") };
    written.set(sheet, last);
  }
  const { mediaText } = sheet.media;
  return `<style${mediaText ? ` media="${escapeAttribute(mediaText)}"` : ""}>${last.escaped}</style>`;
}

/** A page's own scripts are left exactly as they came, which their hashes may depend on. */
function endsAsItShould(script: string): boolean {
  if (!/<\/(script|noscript)|<!--/i.test(script)) return true;
  return parseFragment(`<script>${script}</script>`).firstChild?.textContent === script;
}

function rawContentOf(element: Element): string | null {
  const { kinds, localName } = element.$$name;
  if ((kinds & Kind.RawText) === 0) return null;
  const text = childTextOf(element);
  if (localName === "style") return escapeRawText(editedTextOf(element) ?? text, "style");
  if (localName === "script") return endsAsItShould(text) ? text : escapeRawText(text, "script");
  return text.replace(new RegExp(`<(?=/${localName})`, "gi"), "&lt;");
}

const DROP_FIRST_BREAK = new Set(["pre", "textarea", "listing"]);

function safeLeaf(node: Exclude<ChildNode, Element>): string {
  if (node.nodeType === NodeType.Comment) {
    const { data } = node;
    return `<!--${data.includes(">") ? data.replace(/(?<=^-?|--!?)>/g, "&gt;") : data}-->`;
  }
  if (!isText(node)) return leafMarkup(node).replace(/>(?!$)/g, "&gt;");
  const parent = node.parentElement?.$$name;
  const tag = parent && parent.kinds & Kind.Html ? parent.localName : "";
  // What the parser found in a <noscript> is markup, for a browser without scripts. What a component put there is text.
  if (tag === "noscript" && node.range === null) return escapeAttribute(node.data);
  const markup = leafMarkup(node);
  if (tag === "noscript") return markup.replace(/<(?=\/noscript)/gi, "&lt;");
  // A parser drops a line break that comes first in these, and reads a carriage return as a line feed.
  const isDropped = markup[0] === "\n" && node.previousSibling === null && DROP_FIRST_BREAK.has(tag);
  return (isDropped ? "\n" : "") + (markup.includes("\r") ? markup.replaceAll("\r", "&#13;") : markup);
}

const FOR_BROWSERS: Dialect = {
  // At the end, since adopted sheets come after a root's own in the cascade. Not joined, which would copy each
  // sheet once more for every root.
  endOfShadow: (root: ShadowRoot) => root.adoptedStyleSheets.reduce<string>((all, each) => all + styleMarkup(each), ""),
  leaf: safeLeaf,
  contentOf: rawContentOf,
};

/** A node's children, with every shadow root and its styles, as HTML that parses back to the same text. */
export function serializeForBrowsers(root: Node): string {
  return serializeIn(FOR_BROWSERS, root);
}
