import { Tag } from "../tags.ts";
import { Token } from "../tokenizer.ts";
import { Mode, Step, type TreeBuilder } from "../tree-builder.ts";
import { bodyText, inBody } from "./body.ts";

/** What the three modes of this file do alike. */
function aroundFrameset(builder: TreeBuilder): Step {
  const type = builder.token.type;
  if (type === Token.Text) return builder.insertOnlyWhitespace();
  const isAllowed = type === Token.Comment || builder.isStartTag(Tag.Html) || builder.isStartTag(Tag.Noframes);
  return isAllowed ? inBody(builder) : Step.Done;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inframeset */
export function inFrameset(builder: TreeBuilder): Step {
  if (builder.isStartTag(Tag.Frameset)) builder.insertElement();
  else if (builder.isStartTag(Tag.Frame)) builder.insertEmptyElement();
  else if (builder.isEndTag(Tag.Frameset) && builder.currentIs(Tag.Frameset)) {
    builder.pop();
    if (builder.context === null && !builder.currentIs(Tag.Frameset)) builder.mode = Mode.AfterFrameset;
  } else return aroundFrameset(builder);
  return Step.Done;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-afterframeset */
export function afterFrameset(builder: TreeBuilder): Step {
  if (!builder.isEndTag(Tag.Html)) return aroundFrameset(builder);
  builder.htmlEnd = builder.token.end;
  return builder.switchTo(Mode.AfterAfterFrameset);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-after-after-frameset-insertion-mode */
export function afterAfterFrameset(builder: TreeBuilder): Step {
  const { type, decoding } = builder.token;
  if (type === Token.Comment) return builder.insertComment(builder.root);
  if (type !== Token.Text) return aroundFrameset(builder);
  return builder.insertOnlyWhitespace((start, end) => bodyText(builder, start, end, decoding));
}
