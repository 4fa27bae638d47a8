import { Kind, Tag } from "../tags.ts";
import { Token } from "../tokenizer.ts";
import { Mode, Step, type TreeBuilder } from "../tree-builder.ts";
import { inBody } from "./body.ts";
import { clearStackTo, inTable, isStrayInTable, isTablePart } from "./table.ts";

/** Closes the section, row or cell that is in table scope, and has the mode around it look at the token. */
function closeAndReprocess(builder: TreeBuilder, kind: Kind, modeAround: Mode): Step {
  const element = builder.open.kindInScope(kind, Kind.TableScope);
  if (element === null) return Step.Done;
  builder.popThrough(element);
  if (kind === Kind.Cell) builder.formatting.clearToLastMarker();
  return builder.reprocessIn(modeAround);
}

/** Like `closeAndReprocess` for an element's own end tag, which is used up by that. */
function closeByEndTag(builder: TreeBuilder, kind: Kind, modeAround: Mode): Step {
  if (isEndTagInTableScope(builder)) closeAndReprocess(builder, kind, modeAround);
  return Step.Done;
}

function isEndTagInTableScope({ open, token }: TreeBuilder): boolean {
  return open.inScope(token.name.index, Kind.TableScope) !== null;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intbody */
export function inTableBody(builder: TreeBuilder): Step {
  const { type, name } = builder.token;
  if (type === Token.StartTag) {
    if (name.tag === Tag.Tr) {
      clearStackTo(builder, Kind.TableSection);
      builder.insertElement();
      return builder.switchTo(Mode.InRow);
    }
    if (name.kinds & Kind.Cell) {
      clearStackTo(builder, Kind.TableSection);
      builder.insertImplied(Tag.Tr);
      return builder.reprocessIn(Mode.InRow);
    }
    if (isTablePart(name.tag)) return closeAndReprocess(builder, Kind.TableSection, Mode.InTable);
  } else if (type === Token.EndTag) {
    if (name.kinds & Kind.TableSection) return closeByEndTag(builder, Kind.TableSection, Mode.InTable);
    if (name.tag === Tag.Table) return closeAndReprocess(builder, Kind.TableSection, Mode.InTable);
  }
  return inTable(builder);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intr */
export function inRow(builder: TreeBuilder): Step {
  const { type, name } = builder.token;
  if (type === Token.StartTag) {
    if (name.kinds & Kind.Cell) {
      clearStackTo(builder, Kind.Row);
      builder.insertElement();
      builder.formatting.insertMarker();
      return builder.switchTo(Mode.InCell);
    }
    if (isTablePart(name.tag)) return closeAndReprocess(builder, Kind.Row, Mode.InTableBody);
  } else if (type === Token.EndTag) {
    if (name.tag === Tag.Tr) return closeByEndTag(builder, Kind.Row, Mode.InTableBody);
    if (name.tag === Tag.Table || (name.kinds & Kind.TableSection && isEndTagInTableScope(builder))) {
      return closeAndReprocess(builder, Kind.Row, Mode.InTableBody);
    }
  }
  return inTable(builder);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intd */
export function inCell(builder: TreeBuilder): Step {
  const { type, name } = builder.token;
  if (type === Token.StartTag) {
    if (isTablePart(name.tag)) return closeAndReprocess(builder, Kind.Cell, Mode.InRow);
  } else if (type === Token.EndTag) {
    if (name.kinds & Kind.Cell) return closeByEndTag(builder, Kind.Cell, Mode.InRow);
    if (name.kinds & Kind.Fosters) {
      return isEndTagInTableScope(builder) ? closeAndReprocess(builder, Kind.Cell, Mode.InRow) : Step.Done;
    }
    if (isStrayInTable(name.tag)) return Step.Done;
  }
  return inBody(builder);
}
