// Attribute values are looser here than in CSS. A bare one runs to the "]", as in [accept=image/*] and [title=it's],
// where the tokenizer would see a comment or a string begin; and a quoted one may hold a line break. So each value is
// hidden from the tokenizer, and handed to it later as a well-formed string.
import { tokenize } from "../../css/tokenizer.ts";

/** Captures the "=" and the value. The first two alternatives step over an "=" that is escaped or in a comment. */
const VALUE =
  /\\.|\/\*.*?(?:\*\/|$)|(=[ \t\n\r\f]*)("[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?|[^\]\\]*(?:\\.[^\]\\]*)*)/gs;

/** Turns each value into one identifier of the same length, so that positions still hold. */
export function maskValues(selector: string): string {
  return selector.replace(VALUE, (match: string, equals?: string, value = "") =>
    equals === undefined ? match : equals + "_".repeat(value.length),
  );
}

export function isQuoted(written: string): boolean {
  return written.startsWith('"') || written.startsWith("'");
}

/** The text of a value, without its quotes and with its escapes resolved. */
export function decodeValue(written: string): string {
  const text = isQuoted(written) ? written.slice(1, -1) : trimUnlessEscaped(written);
  const escaped = text.replace(/\\[\da-f]{1,6}(?:\r\n|\s)?|\\\r\n|\\.|["\n\r\f]/gis, (match) =>
    match.startsWith("\\") ? match : `\\${match.charCodeAt(0).toString(16)} `,
  );
  return tokenize(`"${escaped}"`)[0].value;
}

function trimUnlessEscaped(text: string): string {
  const trimmed = text.trimEnd();
  let backslashes = 0;
  while (trimmed[trimmed.length - 1 - backslashes] === "\\") backslashes++;
  return text.slice(0, trimmed.length + (backslashes % 2));
}
