// The cascade keeps only a few properties, and all custom ones. So it is handed the others under custom names.
import { cascadeFor } from "../../css/cascade/cascade.ts";
import type { RuleSet } from "../../css/cascade/rule-set.ts";
import { parseSheets } from "../../css/cascade/sheet.ts";
import { findStop, withoutComments } from "../../css/cascade/syntax.ts";
import type { DomElement, DomParent } from "../../css/dom.ts";
import type { FlatTree } from "../../css/flat-tree.ts";
import { remember } from "../../css/remember.ts";
import { Block } from "./block.ts";
import { longhandsOf } from "./properties.ts";
import { shorthandOf } from "./shorthands.ts";

/** Holds the place of a longhand that a whole shorthand sets: it outranks earlier values, and has none to tell. */
export const UNTOLD = "untold";

/** The text with only the declarations that bear on one property, each renamed `--it`. */
function keepingOnly(property: string, text: string): string {
  const family = /[a-z]+/.exec(property)?.[0] ?? "";
  const shorthand = shorthandOf(property);
  let kept = "";
  for (let start = 0; start < text.length; ) {
    const end = findStop(text, start, ";{}");
    const head = withoutComments(text.slice(start, end));
    const name = /^[-\w]*/.exec(head)?.[0].toLowerCase() ?? "";
    if (text[end] === "{" || head[0] === "@") kept += head;
    else if (name.includes(family) || name === shorthand || longhandsOf(name)?.includes(property)) {
      const block = Block.of([{ head }]);
      const whole = longhandsOf(name)?.includes(property) ? block.entries.get(name) : undefined;
      const declared =
        block.get(property) ??
        (whole && { ...whole, value: whole.value.includes("var(") ? `${UNTOLD} ${name} ${whole.value}` : UNTOLD });
      if (declared) kept += `--it:${declared.value}${declared.isImportant ? "!important" : ""}`;
    }
    kept += text[end] ?? "";
    start = end + 1;
  }
  return kept;
}

const narrowed = new WeakMap<RuleSet, Map<string, RuleSet>>();

function narrow(rules: RuleSet, property: string): RuleSet {
  return remember(
    remember(narrowed, rules, () => new Map<string, RuleSet>()),
    property,
    () => {
      const texts = rules.texts.map((text) => keepingOnly(property, text));
      return { texts, declarations: parseSheets(texts), indexes: new Map() };
    },
  );
}

/** The value that wins the cascade, if the author gave any. */
export function cascadedValue(
  element: DomElement,
  property: string,
  pseudo: string,
  tree: FlatTree,
  rulesIn: (root: DomParent) => RuleSet,
): string | undefined {
  const style = element.getAttribute("style");
  const inline = style && keepingOnly(property, style);
  return cascadeFor(element, tree, (root) => narrow(rulesIn(root), property), inline)("--it", pseudo);
}
