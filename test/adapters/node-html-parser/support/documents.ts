import { type Options, type Random, words } from "./faces.ts";

export const TAGS: string[] = words("div div p p span a b ul li h2 select option input fieldset legend");
const RARE_TAGS = words("br img pre script style textarea table tr td DIV Foo svg:g my-card template optgroup button");
const ATTRIBUTES = [
  ...words(`id=a id="b" ID='c' class=x class=y Class=z href=/a?b&amp;c title=Ab title=ab-c title="" title disabled checked
    selected multiple required readonly type=text type=checkbox type=radio lang=en-GB lang=de lang="" _=on :is="x" @go='"'`),
  'class="x y"',
  'class=" y\tz  x"',
  'title = "a\nb"',
];
const TEXTS = ["one", "Two", " ", "\n  ", " a  b ", "&amp;", "&nbsp;", "&lt", "é😀", "\r\nz\t", "<!--note-->"];

function several<Item>(random: Random, most: number, make: () => Item): Item[] {
  return Array.from({ length: random.below(most + 1) }, make);
}

/** Markup in which every element has its end tag. */
export function wellNested(random: Random, depth = 3): string {
  return several(random, 4, () => {
    if (depth === 0 || random.chance(0.3)) return random.pick(TEXTS);
    const tag = random.pick(random.chance(0.15) ? RARE_TAGS : TAGS);
    const attributes = several(random, 2, () => random.pick([" ", " ", "\n", "  "]) + random.pick(ATTRIBUTES)).join("");
    if (random.chance(0.07)) return `<${random.pick(["p", "br", "Foo"])}${attributes} />`;
    return `<${tag}${attributes}>${wellNested(random, depth - 1)}</${tag}>`;
  }).join("");
}

/** The values worth trying for each option. */
export const OPTION_VALUES: { [Name in keyof Options]-?: Options[Name][] } = {
  lowerCaseTagName: [true, false],
  comment: [true, false],
  fixNestedATags: [true, false],
  parseNoneClosedTags: [true, false],
  preserveTagNesting: [true, false],
  closeAllByClosing: [true, false],
  blockTextElements: [{}, { script: false, style: true }, { PRE: false, b: true, script: true }],
  voidTag: [{ closingSlash: true }, { tags: ["Foo", "b"] }, { tags: [], closingSlash: true }, {}],
};

export function randomOptions(random: Random): Options {
  const chosen = Object.entries(OPTION_VALUES).filter(() => random.chance(0.3));
  return Object.fromEntries(chosen.map(([name, values]) => [name, random.pick(values)]));
}
