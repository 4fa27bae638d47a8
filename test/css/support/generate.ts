// Seeded generators of selectors and documents.

export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed, 0x9e3779b1) | 1;
  }

  /** From 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * limit);
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  several(least: number, most: number, make: () => string, separator = ""): string {
    return Array.from({ length: least + this.below(most - least + 1) }, make).join(separator);
  }

  attribute(odds: number, name: string, values: readonly string[] = [""]): string {
    return this.oneIn(odds) ? ` ${name}="${this.pick(values)}"` : "";
  }
}

const split = (text: string) => text.split("|");

const TAGS = split("div|div|span|section|em|bdi|x-y");
const SIMPLE = split(
  ".a|.b|.A|#i|#I|[t]|[t=x]|[t=X i]|[t~=y]|[t^=x]|[t$=y]|[t*=' ']|[lang]|[dir=RTL]|:first-child|:last-child|" +
    ":only-child|:first-of-type|:last-of-type|:only-of-type|:empty|:root|:scope|&|:lang(en)|:lang(de-CH)|:dir(rtl)|" +
    ":dir(ltr)|:defined|:hover|:read-write|:read-only",
);
const HOST = split(":host|:host|:host(.a)|:host(div)|:host(:not(.b))|:host-context(.b)|:host-context(span)");
const POSITIONS = split("1|2|odd|even|n|-n+2|2n-1|3n + 2|n+3|0|-2n+5");
const COMBINATORS = [" ", " ", ">", " > ", "+", "~"];

function compound(random: Random, depth: number): string {
  if (random.oneIn(12)) return random.pick(HOST);
  const type = random.oneIn(2) ? random.pick([...TAGS, "*", "DIV"]) : "";
  return type + random.several(type === "" ? 1 : 0, random.oneIn(4) ? 2 : 1, () => subclass(random, depth));
}

function subclass(random: Random, depth: number): string {
  if (depth === 0 || random.oneIn(2)) return random.pick(SIMPLE);
  const list = (prefix = () => "") => random.several(1, 2, () => prefix() + randomSelector(random, depth - 1), ",");
  switch (random.below(6)) {
    case 0:
      return `:${random.pick(["is", "where"])}(${list()})`;
    case 1:
      return `:not(${list()})`;
    case 2:
      return `:nth-${random.pick(["child", "last-child", "of-type", "last-of-type"])}(${random.pick(POSITIONS)})`;
    case 3:
      return `:nth-${random.pick(["child", "last-child"])}(${random.pick(POSITIONS)} of ${list()})`;
    default:
      return `:has(${list(() => random.pick(COMBINATORS))})`;
  }
}

export function randomSelector(random: Random, depth = 2): string {
  return compound(random, depth) + random.several(0, 2, () => random.pick(COMBINATORS) + compound(random, depth));
}

const FRAGMENTS = [
  ...split(
    "div|span|a|n|of|i|s|odd|u|url(|1|2n|-|--|+|.5|e3|%|@|!|;|{|}|#|.|*|&|,|>|~|=|^=|$|[|]|(|)|)|)|:|::|'|\"|\\",
  ),
  ...split(":is(|:not(|:has(|:where(|:nth-child(|:lang(|:host(|::part(|::slotted(|::before|:hover|/**/|/*|<!--|-->"),
  ...["|", "*|", " ", " ", "\n", "\r\n", "\f", "\t", "\0", "\\61 ", "\\0", "\\\n", "é", "😀", "\u00a0"],
];

/** A selector with a few random edits, or a string of random fragments. Most are invalid. */
export function damagedSelector(random: Random): string {
  if (random.oneIn(3)) return random.several(1, 6, () => random.pick(FRAGMENTS));
  let selector = random.oneIn(2) ? compound(random, 1) : randomSelector(random, 1);
  for (let edits = 1 + random.below(2); edits > 0; edits--) {
    const characters = [...selector];
    characters.splice(random.below(characters.length + 1), random.below(3), random.pick(["", ...FRAGMENTS]));
    selector = characters.join("");
  }
  return selector;
}

export function randomTree(random: Random, depth = 4): string {
  return random.several(depth > 2 ? 2 : 0, 4, () => {
    if (depth === 0 || random.oneIn(5)) return random.pick(["text", " ", "<!---->", "שלום", "12", "سلام"]);
    const tag = random.pick(TAGS);
    const attributes =
      random.attribute(2, "class", ["a", "b", "a b", "A", "ab"]) +
      random.attribute(6, "id", ["i", "I"]) +
      random.attribute(3, "t", ["", "x", "X", "x y", "x-y"]) +
      random.attribute(6, "lang", ["en", "EN-us", "de-CH", "de", "", "eng"]) +
      random.attribute(6, "dir", ["rtl", "ltr", "auto", "AUTO", "up"]) +
      random.attribute(12, "contenteditable", ["", "false", "TRUE", "plaintext-only", "inherit"]);
    return `<${tag}${attributes}>${randomTree(random, depth - 1)}</${tag}>`;
  });
}

const NUMBERS = split("|0|1|2|3|5|10|-1|0.1|0.3|.5|1.|1.5|+1| 1|1 |1e1|1E-1|1e|1e999|-0|x|12345678.91|0.01|1.e1|1e39");
const VALUES: Record<string, string[]> = {
  number: NUMBERS,
  range: NUMBERS,
  date: split("|2024-02-29|2023-02-29|2024-01-01|2024-01-08|0001-01-01|0000-01-01|275760-09-13|275760-09-14|24-1-1"),
  month: split("|2024-01|2024-03|2024-13|1969-12|02024-06|275760-09|275760-10|2024-1"),
  week: split("|2020-W53|2021-W53|2024-W01|2024-W03|2024-W00|2024-w01|1969-W52|275760-W37|275760-W38|0001-W01"),
  time: split("|00:00|09:30|09:30:15|23:59:59.999|24:00|9:30|12:00:00.5|12:00:00.1234|12:00:60|22:00|12:00:|12:00:00."),
  "datetime-local": split(
    "|2024-01-01T00:00|2024-01-01 09:30|2024-01-01t09:30|2024-06-01T09:30:15|2024-01-01|2024-01-01T00:00Z|" +
      "275760-09-13T00:00|275760-09-13T00:01",
  ),
  email: split("|a@b|a@b.c| a@b |a@b,c@d|a@b , c@d|a@b,|,|a|@b|a@-b|a@b..c|a b@c|é@b|a@é.fr|a@b_c|a@b@c| |a@B.é-|a@b."),
  url: split("|http://a|a:b|//a| http://a |http://|a|http://a:99999|http://[::1]|mailto:| |http://é.fr|http://a/ b"),
  text: split("|a|abc|ABC|123| |&#10;|a&#10;b|é|שלום"),
};
const TYPES = split(
  "text|search|tel|password|checkbox|radio|radio|radio|RADIO|file|hidden|submit|image|reset|button|color|datetime|",
).concat(Object.keys(VALUES), Object.keys(VALUES));
const STEPS = split("1|2|7|0.1|0.01|0.5|1.5|15|any|ANY|0|-1|x|0.0001|3600");
const PATTERNS = split("|[a-z]+|\\d*|a|ab|(|a)(b|[a-z-]|\\p{L}+|.@.|[\\w--\\d]+|http.*");

function randomInput(random: Random, common: string): string {
  const type = random.pick(TYPES);
  const values = VALUES[type] ?? VALUES.text;
  return `<input type="${type}"${common}${[
    random.oneIn(5) ? "" : random.attribute(1, "value", values),
    random.attribute(2, "min", values),
    random.attribute(3, "max", values),
    random.attribute(2, "step", STEPS),
    random.attribute(4, "pattern", PATTERNS),
    random.attribute(3, "checked"),
    random.attribute(3, "multiple"),
    random.attribute(8, "maxlength", ["1"]),
    random.attribute(8, "minlength", ["9"]),
  ].join("")}>`;
}

function randomOptions(random: Random, depth: number): string {
  return random.several(0, 3, () => {
    const disabled = random.attribute(4, "disabled");
    if (depth > 0 && random.oneIn(3)) {
      const tag = random.pick(["optgroup", "optgroup", "div", "datalist", "button"]);
      return `<${tag}${disabled}>${randomOptions(random, depth - 1)}</${tag}>`;
    }
    if (random.oneIn(10)) return "<hr>";
    const attributes = disabled + random.attribute(5, "selected") + random.attribute(2, "value", ["", "v"]);
    return `<option${attributes}>${random.pick(["", " ", "x", "<b>x</b>", "<script>x</script>"])}</option>`;
  });
}

export function randomForm(random: Random, depth = 3): string {
  return random.several(2, 5, () => {
    const common =
      random.attribute(8, "disabled") +
      random.attribute(8, "readonly") +
      random.attribute(3, "required") +
      random.attribute(3, "placeholder", ["", "hint", "&#10;"]) +
      random.attribute(8, "dir", ["auto", "rtl"]) +
      (random.oneIn(6) ? "" : random.attribute(1, "name", ["a", "a", "a", "A", ""]));
    const owner = random.attribute(8, "form", ["f", "g", "", "missing"]);
    if (depth > 0 && random.oneIn(3)) {
      const tag = random.pick(split("form|form|fieldset|fieldset|fieldset|legend|legend|div|datalist"));
      const attributes =
        random.attribute(3, "disabled") +
        random.attribute(2, "id", ["f", "g"]) +
        random.attribute(9, "contenteditable");
      return `<${tag}${attributes}>${randomForm(random, depth - 1)}</${tag}>`;
    }
    switch (random.below(12)) {
      case 0:
      case 1: {
        const size = random.attribute(4, "multiple") + random.attribute(3, "size", ["0", "1", "2", " 3x", "-2"]);
        return `<select${common}${owner}${size}>${randomOptions(random, 2)}</select>`;
      }
      case 2:
        return `<textarea${common}${owner}>${random.pick(["", "\n", "\n\n", "x", "שלום"])}</textarea>`;
      case 3: {
        const type = random.attribute(2, "type", ["submit", "reset", "button", "x"]);
        const command = random.attribute(6, "commandfor") + random.attribute(6, "command");
        return `<button${common}${owner}${type}${command}></button>`;
      }
      case 4: {
        const tag = random.pick(["progress", "output", "object", "meter", "option", "optgroup"]);
        return `<${tag}${common}${random.attribute(2, "value", ["", "1", "x"])}></${tag}>`;
      }
      default:
        return randomInput(random, common + owner);
    }
  });
}
