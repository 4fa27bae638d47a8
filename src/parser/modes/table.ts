import { Kind, Tag } from "../tags.ts";
import { Decoding, skipDroppedNuls, skipWhitespace } from "../text.ts";
import { Token } from "../tokenizer.ts";
import { Mode, Step, type TreeBuilder } from "../tree-builder.ts";
import { bodyText, inBody } from "./body.ts";
import { isHiddenInput } from "./body-start-tags.ts";
import { closeTemplate, headStartTag } from "./head.ts";

/** Whether a tag names one of the elements that only a table can hold. */
export function isTablePart(tag: Tag): boolean {
  switch (tag) {
    case Tag.Caption:
    case Tag.Col:
    case Tag.Colgroup:
    case Tag.Tbody:
    case Tag.Td:
    case Tag.Tfoot:
    case Tag.Th:
    case Tag.Thead:
    case Tag.Tr:
      return true;
    default:
      return false;
  }
}

/** Whether an end tag is ignored inside a table, unless the mode has a rule for it. */
export function isStrayInTable(tag: Tag): boolean {
  return tag === Tag.Body || tag === Tag.Html || isTablePart(tag);
}

/** "Clear the stack back to a table context", or with a `kind`, to a table body or table row context. */
export function clearStackTo(builder: TreeBuilder, kind = 0): void {
  builder.popTo(builder.open.nearest(kind | Kind.TableScope));
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intable */
export function inTable(builder: TreeBuilder): Step {
  const { type, name } = builder.token;
  switch (type) {
    case Token.Text:
      // The standard holds text back in a template too. Chromium does not, so white space there reopens formatting.
      if ((builder.open.current.kinds & Kind.Fosters) === 0) break;
      builder.originalMode = builder.mode;
      builder.mode = Mode.InTableText;
      return inTableText(builder);
    case Token.StartTag:
      return tableStartTag(builder);
    case Token.EndTag:
      if (name.tag === Tag.Table) closeTable(builder);
      else if (!isStrayInTable(name.tag)) break;
      return Step.Done;
    default:
      return inBody(builder);
  }
  return fosterParent(builder);
}

function tableStartTag(builder: TreeBuilder): Step {
  const token = builder.token;
  switch (token.name.tag) {
    case Tag.Caption:
      clearStackTo(builder);
      builder.formatting.insertMarker();
      builder.insertElement();
      return builder.switchTo(Mode.InCaption);
    case Tag.Colgroup:
      clearStackTo(builder);
      builder.insertElement();
      return builder.switchTo(Mode.InColumnGroup);
    case Tag.Col:
      clearStackTo(builder);
      builder.insertImplied(Tag.Colgroup);
      return builder.reprocessIn(Mode.InColumnGroup);
    case Tag.Tbody:
    case Tag.Tfoot:
    case Tag.Thead:
      clearStackTo(builder);
      builder.insertElement();
      return builder.switchTo(Mode.InTableBody);
    case Tag.Td:
    case Tag.Th:
    case Tag.Tr:
      clearStackTo(builder);
      builder.insertImplied(Tag.Tbody);
      return builder.reprocessIn(Mode.InTableBody);
    case Tag.Table:
      return closeTable(builder) ? Step.Reprocess : Step.Done;
    case Tag.Style:
    case Tag.Script:
    case Tag.Template:
      return headStartTag(builder);
    case Tag.Input:
      if (!isHiddenInput(token)) return fosterParent(builder);
      builder.insertEmptyElement();
      return Step.Done;
    case Tag.Form:
      if (builder.allowsForm()) builder.pointAtForm(builder.insertEmptyElement());
      return Step.Done;
    default:
      return fosterParent(builder);
  }
}

function closeTable(builder: TreeBuilder): boolean {
  const table = builder.open.inScope(Tag.Table, Kind.TableScope);
  if (table === null) return false;
  builder.popThrough(table);
  builder.resetMode();
  return true;
}

/** What does not belong in a table is handled as in the body, but lands in front of the table. */
function fosterParent(builder: TreeBuilder): Step {
  builder.fosterParenting = true;
  const step = inBody(builder);
  builder.fosterParenting = false;
  return step;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intabletext */
export function inTableText(builder: TreeBuilder): Step {
  const { token, pendingText: runs } = builder;
  const decoding = Decoding.Data;
  if (token.type === Token.Text) {
    const start = skipDroppedNuls(token.source, token.dataStart, token.dataEnd, decoding);
    if (start < token.dataEnd) runs.push(start, token.dataEnd);
    return Step.Done;
  }

  let isBlank = true;
  for (let index = 0; isBlank && index < runs.length; index += 2) {
    isBlank = skipWhitespace(token.source, runs[index], runs[index + 1], decoding) === runs[index + 1];
  }
  builder.fosterParenting = !isBlank;
  for (let index = 0; index < runs.length; index += 2) {
    if (isBlank) builder.insertText(runs[index], runs[index + 1], decoding);
    else bodyText(builder, runs[index], runs[index + 1], decoding);
  }
  builder.fosterParenting = false;
  runs.length = 0;
  return builder.reprocessIn(builder.originalMode);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-incaption */
export function inCaption(builder: TreeBuilder): Step {
  const { type, name } = builder.token;
  const isOwnEndTag = builder.isEndTag(Tag.Caption);
  if (isOwnEndTag || builder.isEndTag(Tag.Table) || (type === Token.StartTag && isTablePart(name.tag))) {
    const caption = builder.open.inScope(Tag.Caption, Kind.TableScope);
    if (caption === null) return Step.Done;
    builder.popThrough(caption);
    builder.formatting.clearToLastMarker();
    return isOwnEndTag ? builder.switchTo(Mode.InTable) : builder.reprocessIn(Mode.InTable);
  }
  return type === Token.EndTag && isStrayInTable(name.tag) ? Step.Done : inBody(builder);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-incolgroup */
export function inColumnGroup(builder: TreeBuilder): Step {
  const { type, name } = builder.token;
  const isInGroup = builder.currentIs(Tag.Colgroup);
  switch (type) {
    case Token.Text:
      if (!isInGroup) return builder.insertOnlyWhitespace();
      if (builder.insertLeadingWhitespace()) return Step.Done;
      break;
    case Token.StartTag:
      if (name.tag === Tag.Html || name.tag === Tag.Template) return inBody(builder);
      if (name.tag !== Tag.Col) break;
      builder.insertEmptyElement();
      return Step.Done;
    case Token.EndTag:
      if (name.tag === Tag.Template) return closeTemplate(builder);
      if (name.tag === Tag.Col) return Step.Done;
      break;
    default:
      return inBody(builder);
  }
  if (!isInGroup) return Step.Done;
  builder.pop();
  return builder.isEndTag(Tag.Colgroup) ? builder.switchTo(Mode.InTable) : builder.reprocessIn(Mode.InTable);
}
