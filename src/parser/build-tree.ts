import { nameOfTag } from "./element-name.ts";
import { HtmlLimitError } from "./limits.ts";
import { afterAfterBody, afterBody } from "./modes/after-body.ts";
import { beforeHead, beforeHtml, initial } from "./modes/before-head.ts";
import { inBody } from "./modes/body.ts";
import { type AdjustedNode, inForeignContent } from "./modes/foreign-content.ts";
import { isAnnotationXml, isHtmlEncoding } from "./modes/foreign-element.ts";
import { afterAfterFrameset, afterFrameset, inFrameset } from "./modes/frameset.ts";
import { afterHead, inHead, inHeadNoscript } from "./modes/head.ts";
import { inCaption, inColumnGroup, inTable, inTableText } from "./modes/table.ts";
import { inCell, inRow, inTableBody } from "./modes/table-rows.ts";
import { inTemplate } from "./modes/template.ts";
import type { Sink, SinkNode } from "./sink.ts";
import { Kind, Tag } from "./tags.ts";
import { TextState, Token } from "./tokenizer.ts";
import { type BuildOptions, type FragmentContext, Mode, Step, TreeBuilder } from "./tree-builder.ts";

/**
 * Parses `source` into `root`: a document or, with a `context`, a fragment.
 *
 * https://html.spec.whatwg.org/multipage/parsing.html#tree-construction
 */
export function buildTree(
  source: string,
  sink: Sink,
  root: SinkNode,
  options: BuildOptions,
  context: FragmentContext | null,
): void {
  if (source.length > options.limits.length) throw new HtmlLimitError("length", options.limits.length);
  const builder = new TreeBuilder(source, sink, root, options, context);
  const foreignContext = context === null ? null : enterContext(builder, context);
  const { token, open } = builder;
  do {
    if (open.current.kinds & Kind.Html && (foreignContext === null || open.depth > 1)) token.next(false);
    else {
      const node = foreignContext !== null && open.depth === 1 ? foreignContext : open.current;
      token.next(true);
      if (inForeignContent(builder, node)) continue;
    }
    while (processToken(builder) === Step.Reprocess);
  } while (token.type !== Token.EndOfFile);
  stopParsing(builder);
}

function processToken(builder: TreeBuilder): Step {
  switch (builder.mode) {
    case Mode.InBody:
      return inBody(builder);
    case Mode.InCell:
      return inCell(builder);
    case Mode.Initial:
      return initial(builder);
    case Mode.BeforeHtml:
      return beforeHtml(builder);
    case Mode.BeforeHead:
      return beforeHead(builder);
    case Mode.InHead:
      return inHead(builder);
    case Mode.InHeadNoscript:
      return inHeadNoscript(builder);
    case Mode.AfterHead:
      return afterHead(builder);
    case Mode.InTable:
      return inTable(builder);
    case Mode.InTableText:
      return inTableText(builder);
    case Mode.InCaption:
      return inCaption(builder);
    case Mode.InColumnGroup:
      return inColumnGroup(builder);
    case Mode.InTableBody:
      return inTableBody(builder);
    case Mode.InRow:
      return inRow(builder);
    case Mode.InTemplate:
      return inTemplate(builder);
    case Mode.AfterBody:
      return afterBody(builder);
    case Mode.InFrameset:
      return inFrameset(builder);
    case Mode.AfterFrameset:
      return afterFrameset(builder);
    case Mode.AfterAfterBody:
      return afterAfterBody(builder);
    case Mode.AfterAfterFrameset:
      return afterAfterFrameset(builder);
  }
}

function textStateInside(tag: Tag, scripting: boolean): TextState | null {
  switch (tag) {
    case Tag.Title:
    case Tag.Textarea:
      return TextState.Rcdata;
    case Tag.Style:
    case Tag.Xmp:
    case Tag.Iframe:
    case Tag.Noembed:
    case Tag.Noframes:
    case Tag.Script:
    case Tag.Plaintext:
      return TextState.RawText;
    case Tag.Noscript:
      return scripting ? TextState.RawText : null;
    default:
      return null;
  }
}

/**
 * Sets up the fragment case, and returns the context if it is not HTML. The fragment itself stands in for the
 * standard's `html` element, so nothing has to be moved afterwards.
 *
 * https://html.spec.whatwg.org/multipage/parsing.html#html-fragment-parsing-algorithm
 */
function enterContext(builder: TreeBuilder, { name, encoding }: FragmentContext): AdjustedNode | null {
  builder.open.push(builder.root, nameOfTag(Tag.Html));
  if (name.tag === Tag.Template) {
    builder.templateModes.push(Mode.InTemplate);
    // A template's content has a document of its own, which is never in quirks mode.
    builder.quirks = false;
  }
  builder.resetMode();

  const textState = textStateInside(name.tag, builder.options.scripting);
  if (textState !== null) {
    // No start tag was read, so no end tag can end the text.
    builder.token.nextText(textState, null);
    inBody(builder);
  }
  if (name.kinds & Kind.Html) return null;
  const takesHtml = isAnnotationXml(name) && isHtmlEncoding(encoding);
  return { name, kinds: takesHtml ? name.kinds | Kind.HtmlIntegration : name.kinds };
}

/** https://html.spec.whatwg.org/multipage/parsing.html#stop-parsing */
function stopParsing({ open, sink, token, bodyEnd, htmlEnd }: TreeBuilder): void {
  while (open.depth > 0) {
    const entry = open.current;
    open.remove(entry);
    sink.finishElement(entry.node, (entry.name.tag === Tag.Html ? htmlEnd : bodyEnd) || token.end);
  }
}
