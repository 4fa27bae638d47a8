import { Tag } from "../tags.ts";
import { Token } from "../tokenizer.ts";
import { Mode, Step, type TreeBuilder } from "../tree-builder.ts";
import { inBody } from "./body.ts";

/** The standard also lists `base`, `basefont`, `bgsound`, `noframes` and `title`. Chromium takes those for a body's. */
const DECIDES_NOTHING = new Set(["link", "meta", "script", "style", "template"]);

function modeThatHolds(tag: Tag): Mode {
  switch (tag) {
    case Tag.Caption:
    case Tag.Colgroup:
    case Tag.Tbody:
    case Tag.Tfoot:
    case Tag.Thead:
      return Mode.InTable;
    case Tag.Col:
      return Mode.InColumnGroup;
    case Tag.Tr:
      return Mode.InTableBody;
    case Tag.Td:
    case Tag.Th:
      return Mode.InRow;
    default:
      return Mode.InBody;
  }
}

/**
 * A template's first element decides what the template is taken to be: a row, a table, a body.
 *
 * https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intemplate
 */
export function inTemplate(builder: TreeBuilder): Step {
  const { type, name } = builder.token;
  if (type === Token.StartTag && !DECIDES_NOTHING.has(name.localName)) {
    const mode = modeThatHolds(name.tag);
    builder.templateModes[builder.templateModes.length - 1] = mode;
    return builder.reprocessIn(mode);
  }
  return type === Token.EndTag && name.tag !== Tag.Template ? Step.Done : inBody(builder);
}
