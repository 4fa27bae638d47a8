import { Tag } from "../tags.ts";
import { Token } from "../tokenizer.ts";
import { Mode, Step, type TreeBuilder } from "../tree-builder.ts";
import { inBody } from "./body.ts";

/** What "after body" and "after after body" do alike: anything but white space reopens the body. */
function afterEndOfBody(builder: TreeBuilder): Step {
  const { type } = builder.token;
  if (type === Token.Doctype || type === Token.EndOfFile) return Step.Done;
  // The standard reopens formatting elements for this white space. Chromium does not.
  if (type === Token.Text && builder.insertLeadingWhitespace()) return Step.Done;
  if (builder.isStartTag(Tag.Html)) return inBody(builder);
  builder.bodyEnd = 0;
  builder.htmlEnd = 0;
  return builder.reprocessIn(Mode.InBody);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-afterbody */
export function afterBody(builder: TreeBuilder): Step {
  if (builder.token.type === Token.Comment) return builder.insertComment(builder.open.innermost(Tag.Html)?.node);
  if (!builder.isEndTag(Tag.Html)) return afterEndOfBody(builder);
  builder.htmlEnd = builder.token.end;
  return builder.context === null ? builder.switchTo(Mode.AfterAfterBody) : Step.Done;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-after-after-body-insertion-mode */
export function afterAfterBody(builder: TreeBuilder): Step {
  return builder.token.type === Token.Comment ? builder.insertComment(builder.root) : afterEndOfBody(builder);
}
