import { type Decoding, skipDroppedNuls } from "../text.ts";
import { Token } from "../tokenizer.ts";
import { Step, type TreeBuilder } from "../tree-builder.ts";
import { bodyEndTag } from "./body-end-tags.ts";
import { bodyStartTag } from "./body-start-tags.ts";
import { closeTemplate } from "./head.ts";

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody */
export function inBody(builder: TreeBuilder): Step {
  const token = builder.token;
  switch (token.type) {
    case Token.Text:
      bodyText(builder, token.dataStart, token.dataEnd, token.decoding);
      return Step.Done;
    case Token.StartTag:
      return bodyStartTag(builder);
    case Token.EndTag:
      return bodyEndTag(builder);
    case Token.Comment:
      return builder.insertComment();
    case Token.Doctype:
      return Step.Done;
    case Token.EndOfFile:
      // An open template ends first, and what is around it may still have a body to imply.
      if (!builder.hasOpenTemplate()) return Step.Done;
      closeTemplate(builder);
      return Step.Reprocess;
  }
}

/** The rules of "in body" for a run of characters. */
export function bodyText(builder: TreeBuilder, from: number, end: number, decoding: Decoding): void {
  // NULs inside the run go when it is decoded. Only a run of nothing else changes the tree, by leaving no node.
  const start = skipDroppedNuls(builder.token.source, from, end, decoding);
  if (start === end) return;

  builder.reconstructFormatting();
  builder.insertText(start, end, decoding);
  builder.noteText(start, end, decoding);
}
