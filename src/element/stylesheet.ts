/** The text of a tagged template. Runs of white space in its literal parts become one space; values go in as they are. */
export function squeezed(strings: TemplateStringsArray | string, values: readonly unknown[]): string {
  if (typeof strings === "string") return strings;
  // An escape that JavaScript refuses, such as CSS's `\2014`, leaves a part with only its raw text.
  const literals = strings.map((part, index) => (part ?? strings.raw[index]).replace(/[\t\n\f\r ]+/g, " "));
  return literals.reduce((text, literal, index) => `${text}${values[index - 1] ?? ""}${literal}`).trim();
}

/** A tag for CSS, which gives a sheet that any number of shadow roots can share. Values are not escaped. */
export function stylesheet(strings: TemplateStringsArray | string, ...values: unknown[]): CSSStyleSheet {
  // With no DOM there is nothing to style, and a module that holds a component should still load.
  if (!globalThis.CSSStyleSheet) return {} as CSSStyleSheet;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(squeezed(strings, values));
  return sheet;
}
