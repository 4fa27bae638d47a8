import { isQuirky, readDoctype } from "../doctype.ts";
import { Tag } from "../tags.ts";
import { Token } from "../tokenizer.ts";
import { Mode, Step, type TreeBuilder } from "../tree-builder.ts";

/** https://html.spec.whatwg.org/multipage/parsing.html#the-initial-insertion-mode */
export function initial(builder: TreeBuilder): Step {
  const { token, sink } = builder;
  if (token.type === Token.Text && builder.dropLeadingWhitespace()) return Step.Done;
  if (token.type === Token.Comment) return builder.insertComment();

  const doctype = token.type === Token.Doctype ? readDoctype(token) : null;
  if (doctype !== null) sink.appendDoctype(doctype, token.start, token.end);
  builder.quirks = doctype === null || isQuirky(doctype);
  if (builder.quirks) sink.setQuirksMode();
  return doctype === null ? builder.reprocessIn(Mode.BeforeHtml) : builder.switchTo(Mode.BeforeHtml);
}

/** Before the body, only these end tags imply the elements that lead up to it. */
export function endTagImpliesBody(tag: Tag): boolean {
  return tag === Tag.Body || tag === Tag.Html || tag === Tag.Br;
}

/** Deals with what "before html" and "before head" do alike. Returns whether that was the end of the token. */
function isConsumedBeforeHead(builder: TreeBuilder): boolean {
  const { type, name } = builder.token;
  if (type === Token.Comment) builder.insertComment();
  if (type === Token.Text) return builder.dropLeadingWhitespace();
  if (type === Token.EndTag) return name.tag !== Tag.Head && !endTagImpliesBody(name.tag);
  return type === Token.Comment || type === Token.Doctype;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-before-html-insertion-mode */
export function beforeHtml(builder: TreeBuilder): Step {
  if (isConsumedBeforeHead(builder)) return Step.Done;
  if (builder.isStartTag(Tag.Html)) {
    builder.insertElement();
    return builder.switchTo(Mode.BeforeHead);
  }
  builder.insertImplied(Tag.Html);
  return builder.reprocessIn(Mode.BeforeHead);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-before-head-insertion-mode */
export function beforeHead(builder: TreeBuilder): Step {
  if (isConsumedBeforeHead(builder)) return Step.Done;
  if (builder.isStartTag(Tag.Html)) return repeatedHtmlTag(builder);
  if (builder.isStartTag(Tag.Head)) {
    builder.head = builder.insertElement().node;
    return builder.switchTo(Mode.InHead);
  }
  builder.head = builder.insertImplied(Tag.Head).node;
  return builder.reprocessIn(Mode.InHead);
}

/** What "in body" does with `<html>`, which most other modes borrow: the root element gains its attributes. */
export function repeatedHtmlTag(builder: TreeBuilder): Step {
  const html = builder.open.innermost(Tag.Html);
  if (html !== null && builder.context === null && !builder.hasOpenTemplate()) {
    builder.sink.mergeAttributes(html.node, builder.token.attributesStart);
  }
  return Step.Done;
}
