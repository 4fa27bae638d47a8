import { HTML_NAMESPACE } from "../../parser/namespaces.ts";
import { type Container, namespaceInside } from "../build/namespaces.ts";
import { checkAttributeName, checkLists, checkTag } from "./checks.ts";
import { escapeAttribute, escapeContent } from "./escape.ts";
import { addItems, attributeText, type Item } from "./items.ts";
import type { Markup, MarkupAttributes } from "./types.ts";

const VOID = /^(area|base|basefont|bgsound|br|col|embed|frame|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;
/** A parser drops the line break that comes straight after one of these start tags. */
const DROPS_FIRST_BREAK = /^(listing|pre|textarea)$/;

/** Markup that is ready, or an element still to be written. */
type Work = string | readonly [Item, Container];

function attributesMarkup(attributes: MarkupAttributes = {}): string {
  let markup = "";
  for (const [name, value] of Object.entries(attributes)) {
    // These are for `patch`.
    if (name === "key" || name[0] === "@" || name[0] === ".") continue;
    checkAttributeName(name, value);
    const text = attributeText(value);
    if (text !== null) markup += value === true ? ` ${name}` : ` ${name}="${escapeAttribute(text)}"`;
  }
  return markup;
}

function workInside(parent: Container, children: readonly unknown[]): Work[] {
  checkLists(children);
  return addItems([], children).map((item) => {
    if (item.text) return escapeContent(item.text, parent);
    return item.children ? [item, parent] : item.tag;
  });
}

function elementWork({ tag, attributes, children = [] }: Item, parent: Container): Work[] {
  checkTag(tag);
  const namespaceURI = namespaceInside(parent, tag.toLowerCase());
  const isHtml = namespaceURI === HTML_NAMESPACE;
  const localName = isHtml ? tag.toLowerCase() : tag;
  const content = workInside({ namespaceURI, localName }, children);
  const start = `<${tag}${attributesMarkup(attributes)}`;
  if (isHtml && VOID.test(localName) && content.length > 0) {
    throw new TypeError(`<${tag}> cannot have content, which a parser would put after it. Move the content out.`);
  }
  if (isHtml ? VOID.test(localName) : content.length === 0) return [`${start} />`];
  const [first] = content;
  const needsBreak = isHtml && DROPS_FIRST_BREAK.test(localName) && typeof first === "string" && first[0] === "\n";
  return [`${start}>${needsBreak ? "\n" : ""}`, ...content, `</${tag}>`];
}

/** Writes arrays as HTML. Text and attribute values are escaped; `raw` marks markup. It needs no DOM. */
export function render(...arrays: Markup[]): string {
  let html = "";
  const pending = workInside({}, arrays).reverse();
  for (let work = pending.pop(); work !== undefined; work = pending.pop()) {
    if (typeof work === "string") html += work;
    else for (const part of elementWork(...work).reverse()) pending.push(part);
  }
  return html;
}
