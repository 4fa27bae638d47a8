import { wordsOf } from "./syntax.ts";

interface Property {
  readonly initial: string;
  readonly valid: RegExp;
  readonly inherits?: boolean;
}

const COUNTERS: Property = { initial: "none", valid: /^[^\d"']/ };

/** The properties that are read. `float` and `position` are here because they change `display`. */
export const PROPERTIES: Record<string, Property | undefined> = {
  display: {
    initial: "inline",
    valid:
      /^(none|contents|inline|flow-root|list-item|ruby(-text)?|(inline-)?(block|flex|grid|table)|-webkit-(inline-)?box|table-(cell|caption|row|column|(row|column|header|footer)-group))$/,
  },
  visibility: { initial: "visible", valid: /^(visible|hidden|collapse)$/, inherits: true },
  "content-visibility": { initial: "visible", valid: /^(visible|hidden|auto)$/ },
  interactivity: { initial: "auto", valid: /^(auto|inert)$/, inherits: true },
  "text-transform": { initial: "none", valid: /^(none|capitalize|uppercase|lowercase)$/, inherits: true },
  float: { initial: "none", valid: /^(none|left|right|inline-(start|end))$/ },
  position: { initial: "static", valid: /^(static|relative|absolute|fixed|sticky)$/ },
  // Judged one item at a time.
  content: { initial: "normal", valid: /^(".*"|'.*'|\/|[-\w]+(-quote|\(.*))$/s },
  "counter-reset": COUNTERS,
  "counter-increment": COUNTERS,
  "counter-set": COUNTERS,
};

export const CSS_WIDE_KEYWORD = /^(inherit|initial|unset|revert(-layer)?)$/i;
export const VARIABLE = /var\(/i;

/** `inline flex` is `inline-flex`, and so on. https://drafts.csswg.org/css-display-3/#display-value-summary */
function shortDisplay(value: string): string {
  return value
    .replace(/^-webkit-(?=.*flex)|^block (?=flow|flex|grid|table$)/, "")
    .replace("inline flow-root", "inline-block")
    .replace("inline flow", "inline")
    .replace(/^inline (?=flex|grid|table$)/, "inline-")
    .replace(/^flow$/, "block");
}

/** The value to keep for a declaration, or nothing if it is invalid. One with `var()` is judged after substitution. */
export function parseValue(property: string, value: string): string | undefined {
  // `@supports` can ask about any name, "constructor" too.
  const known = Object.hasOwn(PROPERTIES, property) && PROPERTIES[property];
  const keyword = property === "display" ? shortDisplay(value.toLowerCase()) : value.toLowerCase();
  if (CSS_WIDE_KEYWORD.test(value)) return keyword;
  if (!known || VARIABLE.test(value)) return value;
  if (property !== "content") return known.valid.test(keyword) ? (known === COUNTERS ? value : keyword) : undefined;
  if (keyword === "none" || keyword === "normal") return keyword;
  return value && wordsOf(value).every(({ text }) => known.valid.test(text)) ? value : undefined;
}
