// Writes text into a selector so that it stays text. https://drafts.csswg.org/cssom/#common-serializing-idioms

// The space ends the escape, so that a hexadecimal digit can follow it.
function asCodePoint(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `;
}

/** A tag, id, class or attribute name as a selector spells it. Like `CSS.escape`, which only browsers have. */
export function cssIdentifier(name: string): string {
  if (name === "-") return "\\-";
  return name
    .replace(/[^\w\u00a0-\uffff-]/g, (character) =>
      /\p{Cc}/u.test(character) ? asCodePoint(character) : `\\${character}`,
    )
    .replace(/^(-?)(\d)/, (_, hyphen: string, digit: string) => hyphen + asCodePoint(digit));
}

/** Text in double quotes. */
export function cssString(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replace(/\p{Cc}/gu, asCodePoint)}"`;
}

/** `[name="value"]`, or with another operator. */
export function cssAttribute(name: string, value: string, operator = "="): string {
  return `[${cssIdentifier(name)}${operator}${cssString(value)}]`;
}
