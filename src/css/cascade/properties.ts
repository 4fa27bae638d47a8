import { textOf, wordsOf } from "./syntax.ts";

interface Property {
  readonly initial: string;
  readonly inherits?: boolean;
  /** The value as Chromium writes it, or nothing if it is invalid. */
  readonly parse: (value: string) => string | undefined;
}

const CSS_WIDE_KEYWORD = /^(inherit|initial|unset|revert(-layer)?)$/i;
const ONE_WORD_DISPLAY =
  /^(none|contents|inline-(block|flex|grid|table)|-webkit-(inline-)?box|ruby-text|table-(cell|caption|(row|column)(-group)?|(head|foot)er-group))$/;
const CONTENT_ITEM =
  /^("(.*)"|'(.*)'|\/|(no-)?(open|close)-quote|(attr|counters?|url|[-\w]*(gradient|image-set))\(.*)$/is;

function keywords(list: string, inherits?: boolean): Property {
  const allowed = list.split(" ");
  return { initial: allowed[0], inherits, parse: (value) => allowed.find((word) => word === value.toLowerCase()) };
}

/** Gives the shortest form: `inline flex` is `inline-flex`. https://drafts.csswg.org/css-display-3/#display-value-summary */
function parseDisplay(value: string): string | undefined {
  const text = value.toLowerCase().replace(/^-webkit-(?=(inline-)?flex$)/, "");
  if (ONE_WORD_DISPLAY.test(text)) return text;
  const words = text.split(/\s+/);
  const found = [/^(block|inline)$/, /^(flow|flow-root|flex|grid|table|ruby|math)$/, /^list-item$/].map((kind) =>
    words.find((word) => kind.test(word)),
  );
  const [outer, inner = "flow", listItem] = found;
  if (found.filter(Boolean).length < words.length || (listItem && !inner.startsWith("flow"))) return undefined;
  if (listItem) return `${outer} ${inner} ${listItem}`.replace(/(undefined|block|flow) /g, "");
  if (inner === "flow") return outer ?? "block";
  if (inner === "ruby" || inner === "math") return outer === "block" ? `block ${inner}` : inner;
  return outer === "inline" ? `inline-${inner.replace("flow-root", "block")}` : inner;
}

function parseContent(value: string): string | undefined {
  if (/^(none|normal)$/i.test(value)) return value.toLowerCase();
  const items = wordsOf(value);
  return (items.every((item) => CONTENT_ITEM.test(item.text)) && textOf(items, " ")) || undefined;
}

function counters(implied: number): Property {
  const parse = (value: string): string | undefined => {
    if (/^none$/i.test(value)) return "none";
    const pairs: string[] = [];
    const rest = value.replace(/(-*[a-z_\x80-\uffff][-\w\x80-\uffff]*)\s*([-+]?\d+)?\s*|.+/gis, (all, name, amount) => {
      if (!name) return all;
      pairs.push(`${name} ${Number(amount ?? implied)}`);
      return "";
    });
    return (!rest && pairs.join(" ")) || undefined;
  };
  return { initial: "none", parse };
}

/** The properties that are read. `float` and `position` are here because they change `display`. */
export const PROPERTIES: Record<string, Property | undefined> = {
  display: { initial: "inline", parse: parseDisplay },
  visibility: keywords("visible hidden collapse", true),
  "content-visibility": keywords("visible hidden auto"),
  interactivity: keywords("auto inert", true),
  content: { initial: "normal", parse: parseContent },
  "text-transform": keywords("none capitalize uppercase lowercase math-auto", true),
  "counter-reset": counters(0),
  "counter-increment": counters(1),
  "counter-set": counters(0),
  float: keywords("none left right inline-start inline-end"),
  position: keywords("static relative absolute fixed sticky"),
};

export function usesVariables(value: string): boolean {
  return /var\(/i.test(value) && wordsOf(value).some(({ name, inner }) => name === "var" || /var\(/i.test(inner ?? ""));
}

/** The value to keep for a declaration, or nothing if it is invalid. One with `var()` is judged after substitution. */
export function parseValue(property: string, value: string): string | undefined {
  if (CSS_WIDE_KEYWORD.test(value)) return value.toLowerCase();
  return property.startsWith("--") || usesVariables(value) ? value : PROPERTIES[property]?.parse(value);
}
