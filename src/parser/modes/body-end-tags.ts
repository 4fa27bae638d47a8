import { runAdoptionAgency } from "../adoption-agency.ts";
import { NO_ATTRIBUTES } from "../attributes.ts";
import { Kind, Tag } from "../tags.ts";
import { Mode, Step, type TreeBuilder } from "../tree-builder.ts";
import { insertInlineVoid } from "./body-start-tags.ts";
import { closeTemplate } from "./head.ts";

/** The end tags of https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody, in its order. */
export function bodyEndTag(builder: TreeBuilder): Step {
  const { token, open } = builder;
  const { tag, index } = token.name;
  switch (tag) {
    case Tag.Template:
      return closeTemplate(builder);
    case Tag.Body:
    case Tag.Html:
      if (open.inScope(Tag.Body) === null) break;
      builder.bodyEnd = tag === Tag.Body ? token.end : token.start;
      return tag === Tag.Body ? builder.switchTo(Mode.AfterBody) : builder.reprocessIn(Mode.AfterBody);
    case Tag.Block:
    case Tag.Button:
    case Tag.Listing:
    case Tag.Pre:
    case Tag.Select:
    case Tag.Dd:
    case Tag.Dt:
      builder.popThrough(open.inScope(index));
      break;
    case Tag.Form:
      formEndTag(builder);
      break;
    case Tag.P:
      // A stray </p> is not ignored: it leaves an empty paragraph behind.
      builder.popThrough(open.inScope(Tag.P, Kind.ButtonScope) ?? builder.insertImplied(Tag.P));
      break;
    case Tag.Li:
      builder.popThrough(open.inScope(Tag.Li, Kind.ListItemScope));
      break;
    case Tag.Heading: {
      // Any heading's end tag closes any heading.
      const heading = open.kindInScope(Kind.Heading, Kind.Scope);
      if (heading === null) break;
      builder.popTo(heading);
      builder.close(heading, true);
      break;
    }
    case Tag.A:
    case Tag.Formatting:
    case Tag.Nobr:
      runAdoptionAgency(builder);
      break;
    case Tag.Applet:
    case Tag.Marquee:
    case Tag.Object: {
      const element = open.inScope(index);
      if (element === null) break;
      builder.popThrough(element);
      builder.formatting.clearToLastMarker();
      break;
    }
    case Tag.Br:
      token.attributesStart = NO_ATTRIBUTES;
      insertInlineVoid(builder);
      break;
    default:
      builder.popThrough(open.inScope(index, Kind.Special));
  }
  return Step.Done;
}

function formEndTag(builder: TreeBuilder): void {
  if (builder.hasOpenTemplate()) {
    // The standard would also close blocks that are open inside the form. Chromium stops at them.
    builder.popThrough(builder.open.inScope(Tag.Form, Kind.Special));
    return;
  }
  const form = builder.open.inScope(Tag.Form);
  const pointedAt = builder.form;
  builder.form = null;
  if (form === null || form.node !== pointedAt) return;
  builder.generateImpliedEndTags();
  // Only the form leaves the stack: what is open inside it stays open.
  builder.close(form);
}
