import { wordSet } from "../../css/ascii.ts";
import { asciiLowerCase } from "../../parser/chars.ts";
import { UNCOUNTED } from "../../parser/limits.ts";
import type { Options, VoidTags } from "./options.ts";

const NONE: ReadonlySet<string> = new Set();
const HEADINGS = "h1 h2 h3 h4 h5 h6";

function byOpenElement(rules: readonly (readonly [open: string, closers: string])[]): Map<string, ReadonlySet<string>> {
  return new Map(rules.flatMap(([open, closers]) => open.split(" ").map((name) => [name, wordSet(closers)] as const)));
}

/** The start tags that end the innermost open element. */
const ENDED_BY_START_TAGS = byOpenElement([
  [
    "p",
    `${HEADINGS} address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure
    footer form header hgroup hr li listing main menu nav ol p plaintext pre search section summary ul xmp`,
  ],
  [HEADINGS, HEADINGS],
  ["b", "div"],
  ["li", "li"],
  ["dd dt", "dd dt"],
  ["rp rt", "rp rt"],
  ["optgroup", "optgroup"],
  ["option", "optgroup option"],
  ["tbody thead", "tbody tfoot"],
  ["tr", "tbody tfoot tr"],
  ["td th", "tbody td tfoot th tr"],
]);

/** The end tags of other elements that do. */
const ENDED_BY_END_TAGS = byOpenElement([
  ["a b i p", "div"],
  ["li", "ol ul"],
  ["dd dt", "body dl html"],
  ["rp rt", "ruby"],
  ["optgroup", "select"],
  ["option", "datalist optgroup select"],
  ["tbody tfoot", "table"],
  ["tr", "table tbody tfoot thead"],
  ["td th", "table tbody tfoot thead tr"],
]);

const USUAL_TEXT_ELEMENTS = wordSet("iframe noembed noframes noscript pre script style textarea title xmp");

export const enum Content {
  Markup,
  Text,
  DroppedText,
  /** Text to the end of the input. */
  Plaintext,
}

/** What tags have in common whose names differ only in case. */
export interface TagFamily {
  readonly name: string;
  openCount: number;
}

/** How one spelling of a tag name behaves. */
export interface TagRules {
  readonly rawName: string;
  readonly family: TagFamily;
  /** The name that the tables above know it by. They know none in mixed case. */
  readonly tableName: string;
  readonly endedByStartTags: ReadonlySet<string>;
  readonly endedByEndTags: ReadonlySet<string>;
  readonly isVoid: boolean;
  readonly content: Content;
}

export function contentOf(name: string, { blockTextElements: listed }: Partial<Options>): Content {
  if (name === "plaintext") return Content.Plaintext;
  if (!listed) return USUAL_TEXT_ELEMENTS.has(name) ? Content.Text : Content.Markup;
  const keys = Object.keys(listed).filter((key) => key.toLowerCase() === name);
  if (keys.length === 0) return Content.Markup;
  return keys.some((key) => listed[key]) ? Content.Text : Content.DroppedText;
}

/** Works out the rules for each spelling once in a parse. */
export class RuleBook {
  private readonly options: Partial<Options>;
  private readonly voidTags: VoidTags;
  private readonly countName: () => void;
  private readonly bySpelling = new Map<string, TagRules>();
  private readonly families = new Map<string, TagFamily>();

  constructor(options: Partial<Options>, voidTags: VoidTags, countName: () => void) {
    this.countName = countName;
    this.options = options;
    this.voidTags = voidTags;
  }

  rulesFor(spelling: string): TagRules {
    return this.bySpelling.get(spelling) ?? this.add(spelling);
  }

  private add(spelling: string): TagRules {
    if (this.bySpelling.size > UNCOUNTED) this.countName();
    const rawName = this.options.lowerCaseTagName ? spelling.toLowerCase() : spelling;
    const name = asciiLowerCase(rawName);
    const family = this.families.get(name) ?? { name, openCount: 0 };
    const tableName = rawName === name || rawName === name.toUpperCase() ? name : "";
    const rules: TagRules = {
      rawName,
      family,
      tableName,
      endedByStartTags: ENDED_BY_START_TAGS.get(tableName) ?? NONE,
      endedByEndTags: ENDED_BY_END_TAGS.get(name) ?? NONE,
      isVoid: this.voidTags.has(rawName),
      content: contentOf(name, this.options),
    };
    this.families.set(name, family);
    this.bySpelling.set(spelling, rules);
    return rules;
  }
}
