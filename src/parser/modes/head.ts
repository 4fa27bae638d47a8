import { nameOfTag } from "../element-name.ts";
import { Tag } from "../tags.ts";
import { TextState, Token } from "../tokenizer.ts";
import { Mode, Step, type TreeBuilder } from "../tree-builder.ts";
import { endTagImpliesBody, repeatedHtmlTag } from "./before-head.ts";

/** Whether a start tag is handled by the rules of "in head" after the head has ended, too. */
function belongsInHead(tag: Tag): boolean {
  switch (tag) {
    case Tag.Base:
    case Tag.HeadVoid:
    case Tag.Meta:
    case Tag.Noframes:
    case Tag.Script:
    case Tag.Style:
    case Tag.Template:
    case Tag.Title:
      return true;
    default:
      return false;
  }
}

/** The rules of "in head" for a start tag that `belongsInHead`. */
export function headStartTag(builder: TreeBuilder): Step {
  const token = builder.token;
  switch (token.name.tag) {
    case Tag.Title:
      return builder.insertTextElement(TextState.Rcdata);
    case Tag.Noframes:
    case Tag.Style:
      return builder.insertTextElement(TextState.RawText);
    case Tag.Script:
      return builder.insertTextElement(TextState.ScriptData);
    case Tag.Template:
      return templateStartTag(builder);
    default:
      builder.insertEmptyElement();
      if (token.name.tag === Tag.Meta && builder.options.onMeta?.(token)) token.end = token.source.length;
      return Step.Done;
  }
}

function templateStartTag(builder: TreeBuilder): Step {
  const { token, sink, open } = builder;
  // A template that declares a shadow root is only on the stack: the root takes its place there.
  const shadowRoot =
    open.depth > 1 ? sink.attachShadowRoot(open.current.node, token.attributesStart, token.start) : null;
  if (shadowRoot === null) {
    const template = builder.insertElement();
    template.container = sink.contentOf(template.node);
  } else builder.push(shadowRoot, token.name);
  builder.formatting.insertMarker();
  builder.framesetOk = false;
  builder.templateModes.push(Mode.InTemplate);
  return builder.switchTo(Mode.InTemplate);
}

/** The rules of "in head" for `</template>`. */
export function closeTemplate(builder: TreeBuilder): Step {
  const template = builder.open.innermost(Tag.Template);
  if (template === null) return Step.Done;
  builder.popThrough(template);
  builder.formatting.clearToLastMarker();
  builder.templateModes.pop();
  builder.resetMode();
  return Step.Done;
}

/** Deals with what the three modes of this file do alike. Returns whether that was the end of the token. */
function isConsumedAroundHead(builder: TreeBuilder): boolean {
  const type = builder.token.type;
  if (type === Token.Text) return builder.insertLeadingWhitespace();
  if (type === Token.Comment) builder.insertComment();
  else if (builder.isStartTag(Tag.Html)) repeatedHtmlTag(builder);
  else return type === Token.Doctype || builder.isStartTag(Tag.Head);
  return true;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inhead */
export function inHead(builder: TreeBuilder): Step {
  if (isConsumedAroundHead(builder)) return Step.Done;
  const { type, name } = builder.token;
  if (type === Token.StartTag) {
    if (belongsInHead(name.tag)) return headStartTag(builder);
    if (name.tag === Tag.Noscript) {
      if (builder.options.scripting) return builder.insertTextElement(TextState.RawText);
      builder.insertElement();
      return builder.switchTo(Mode.InHeadNoscript);
    }
  } else if (type === Token.EndTag) {
    if (name.tag === Tag.Head) {
      builder.pop();
      return builder.switchTo(Mode.AfterHead);
    }
    if (name.tag === Tag.Template) return closeTemplate(builder);
    if (!endTagImpliesBody(name.tag)) return Step.Done;
  }
  builder.pop();
  return builder.reprocessIn(Mode.AfterHead);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inheadnoscript */
export function inHeadNoscript(builder: TreeBuilder): Step {
  if (isConsumedAroundHead(builder)) return Step.Done;
  const { type, name } = builder.token;
  if (type === Token.StartTag) {
    switch (name.tag) {
      case Tag.HeadVoid:
      case Tag.Meta:
      case Tag.Noframes:
      case Tag.Style:
        return headStartTag(builder);
      case Tag.Noscript:
        return Step.Done;
    }
  } else if (type === Token.EndTag) {
    if (name.tag === Tag.Noscript) {
      builder.pop();
      return builder.switchTo(Mode.InHead);
    }
    if (name.tag !== Tag.Br) return Step.Done;
  }
  builder.pop();
  return builder.reprocessIn(Mode.InHead);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-after-head-insertion-mode */
export function afterHead(builder: TreeBuilder): Step {
  if (isConsumedAroundHead(builder)) return Step.Done;
  const { type, name } = builder.token;
  if (type === Token.StartTag) {
    if (name.tag === Tag.Body) {
      builder.insertElement();
      builder.framesetOk = false;
      return builder.switchTo(Mode.InBody);
    }
    if (name.tag === Tag.Frameset) {
      builder.insertElement();
      return builder.switchTo(Mode.InFrameset);
    }
    if (belongsInHead(name.tag) && builder.head !== null) {
      const head = builder.push(builder.head, nameOfTag(Tag.Head));
      const step = headStartTag(builder);
      builder.open.remove(head);
      return step;
    }
  } else if (type === Token.EndTag && !endTagImpliesBody(name.tag)) return Step.Done;
  builder.insertImplied(Tag.Body);
  // As in Chromium, a template in the head does not rule out a frameset.
  builder.framesetOk = true;
  return builder.reprocessIn(Mode.InBody);
}
