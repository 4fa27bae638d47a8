import { runAdoptionAgency } from "../adoption-agency.ts";
import { asciiLowerCase } from "../chars.ts";
import { nameOfTag } from "../element-name.ts";
import { MATHML_NAMESPACE, SVG_NAMESPACE } from "../namespaces.ts";
import { CLOSED, type OpenElement } from "../open-elements.ts";
import { Kind, Tag } from "../tags.ts";
import { TextState, type Tokenizer } from "../tokenizer.ts";
import { Mode, Step, type TreeBuilder } from "../tree-builder.ts";
import { repeatedHtmlTag } from "./before-head.ts";
import { insertForeignElement } from "./foreign-element.ts";
import { headStartTag } from "./head.ts";

/** The start tags of https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody, in its order. */
export function bodyStartTag(builder: TreeBuilder): Step {
  const { token, open } = builder;
  switch (token.name.tag) {
    case Tag.Html:
      return repeatedHtmlTag(builder);
    case Tag.Base:
    case Tag.HeadVoid:
    case Tag.Meta:
    case Tag.Noframes:
    case Tag.Script:
    case Tag.Style:
    case Tag.Template:
    case Tag.Title:
      return headStartTag(builder);
    case Tag.Body:
      repeatedBodyTag(builder);
      break;
    case Tag.Frameset:
      replaceBodyWithFrameset(builder);
      break;
    case Tag.Block:
    case Tag.P:
      insertBlock(builder);
      break;
    case Tag.Heading:
      builder.closeParagraph();
      if (builder.currentIs(Tag.Heading)) builder.pop();
      builder.insertElement();
      break;
    case Tag.Pre:
    case Tag.Listing:
      insertBlock(builder);
      token.skipNewline(true);
      builder.framesetOk = false;
      break;
    case Tag.Form:
      if (!builder.allowsForm()) break;
      builder.pointAtForm(insertBlock(builder).node);
      break;
    case Tag.Li:
      builder.popThrough(open.inScope(Tag.Li, Kind.ItemBoundary));
      insertBlock(builder);
      builder.framesetOk = false;
      break;
    case Tag.Dd:
    case Tag.Dt:
      builder.popThrough(open.inScope(Tag.Dd, Kind.ItemBoundary) ?? open.inScope(Tag.Dt, Kind.ItemBoundary));
      insertBlock(builder);
      builder.framesetOk = false;
      break;
    case Tag.Plaintext:
      insertBlock(builder);
      token.nextText(TextState.Plaintext, null);
      return Step.Reprocess;
    case Tag.Button:
      builder.popThrough(open.inScope(Tag.Button));
      insertInline(builder);
      builder.framesetOk = false;
      break;
    case Tag.A:
      closeOpenLink(builder);
      insertFormatting(builder);
      break;
    case Tag.Formatting:
      insertFormatting(builder);
      break;
    case Tag.Nobr:
      builder.reconstructFormatting();
      if (open.inScope(Tag.Nobr) !== null) runAdoptionAgency(builder);
      insertFormatting(builder);
      break;
    case Tag.Applet:
    case Tag.Marquee:
    case Tag.Object:
      insertInline(builder);
      builder.formatting.insertMarker();
      builder.framesetOk = false;
      break;
    case Tag.Table:
      if (!builder.quirks) builder.closeParagraph();
      builder.insertElement();
      builder.framesetOk = false;
      return builder.switchTo(Mode.InTable);
    case Tag.Br:
    case Tag.Img:
    case Tag.InlineVoid:
      insertInlineVoid(builder);
      break;
    case Tag.Input:
      if (builder.context?.name.tag === Tag.Select) break;
      builder.popThrough(open.inScope(Tag.Select));
      builder.reconstructFormatting();
      builder.insertEmptyElement();
      builder.framesetOk &&= isHiddenInput(token);
      break;
    case Tag.MediaVoid:
      builder.insertEmptyElement();
      break;
    case Tag.Hr:
      builder.closeParagraph();
      if (open.inScope(Tag.Select) !== null) builder.generateImpliedEndTags();
      builder.insertEmptyElement();
      builder.framesetOk = false;
      break;
    case Tag.Image:
      token.name = nameOfTag(Tag.Img);
      insertInlineVoid(builder);
      break;
    case Tag.Textarea:
      builder.framesetOk = false;
      return builder.insertTextElement(TextState.Rcdata);
    case Tag.Xmp:
      builder.closeParagraph();
      builder.reconstructFormatting();
      builder.framesetOk = false;
      return builder.insertTextElement(TextState.RawText);
    case Tag.Iframe:
      builder.framesetOk = false;
      return builder.insertTextElement(TextState.RawText);
    case Tag.Noembed:
      return builder.insertTextElement(TextState.RawText);
    case Tag.Noscript:
      if (builder.options.scripting) return builder.insertTextElement(TextState.RawText);
      insertInline(builder);
      break;
    case Tag.Select:
      selectStartTag(builder);
      break;
    case Tag.Option:
    case Tag.Optgroup:
      if (open.inScope(Tag.Select) !== null) {
        builder.generateImpliedEndTags(token.name.tag === Tag.Option ? Tag.Optgroup : null);
      } else if (builder.currentIs(Tag.Option)) builder.pop();
      insertInline(builder);
      break;
    case Tag.Rb:
    case Tag.Rtc:
      if (open.inScope(Tag.Ruby) !== null) builder.generateImpliedEndTags();
      builder.insertElement();
      break;
    case Tag.Rp:
    case Tag.Rt:
      if (open.inScope(Tag.Ruby) !== null) builder.generateImpliedEndTags(Tag.Rtc);
      builder.insertElement();
      break;
    case Tag.Math:
    case Tag.Svg:
      builder.reconstructFormatting();
      insertForeignElement(builder, token.name.tag === Tag.Svg ? SVG_NAMESPACE : MATHML_NAMESPACE);
      break;
    case Tag.Caption:
    case Tag.Col:
    case Tag.Colgroup:
    case Tag.Frame:
    case Tag.Head:
    case Tag.Tbody:
    case Tag.Td:
    case Tag.Tfoot:
    case Tag.Th:
    case Tag.Thead:
    case Tag.Tr:
      break;
    default:
      insertInline(builder);
  }
  return Step.Done;
}

function insertBlock(builder: TreeBuilder): OpenElement {
  builder.closeParagraph();
  return builder.insertElement();
}

function insertInline(builder: TreeBuilder): OpenElement {
  builder.reconstructFormatting();
  return builder.insertElement();
}

function insertFormatting(builder: TreeBuilder): void {
  builder.formatting.push(insertInline(builder), builder.token.attributesStart);
}

export function insertInlineVoid(builder: TreeBuilder): void {
  builder.reconstructFormatting();
  builder.insertEmptyElement();
  builder.framesetOk = false;
}

export function isHiddenInput(token: Tokenizer): boolean {
  return asciiLowerCase(token.attribute("type") ?? "") === "hidden";
}

function repeatedBodyTag(builder: TreeBuilder): void {
  const body = builder.open.innermost(Tag.Body);
  if (body === null || builder.hasOpenTemplate()) return;
  builder.framesetOk = false;
  builder.sink.mergeAttributes(body.node, builder.token.attributesStart);
}

function replaceBodyWithFrameset(builder: TreeBuilder): void {
  const body = builder.open.innermost(Tag.Body);
  if (body === null || !builder.framesetOk) return;
  builder.sink.remove(body.node);
  builder.popThrough(body);
  builder.insertElement();
  builder.mode = Mode.InFrameset;
}

/** Links do not nest: a new one ends the last, even one that is out of scope. */
function closeOpenLink(builder: TreeBuilder): void {
  const entry = builder.formatting.lastNamed(builder.token.name);
  if (entry === null) return;
  const { element } = entry;
  const link = element.node;
  runAdoptionAgency(builder);
  if (element.node !== link) return;
  if (element.formatting !== null) builder.formatting.remove(entry);
  if (element.order !== CLOSED) builder.close(element);
}

/** A `<select>` inside another is taken for its end tag. */
function selectStartTag(builder: TreeBuilder): void {
  if (builder.context?.name.tag === Tag.Select) return;
  const outer = builder.open.inScope(Tag.Select);
  if (outer !== null) builder.popThrough(outer);
  else {
    insertInline(builder);
    builder.framesetOk = false;
  }
}
