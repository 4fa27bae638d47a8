import { DecodingMode, decodeHTML } from "entities/decode";
import { Char, isWhitespace } from "./chars.ts";

/** What is still to be done to a stretch of the source to get its text, as bits. Line ends are always normalized. */
export const enum Decoding {
  Verbatim = 0,
  References = 1 << 0,
  /** In a value, a reference without its semicolon stays as written before `=` or a letter or digit. */
  InAttribute = 1 << 1,
  ReplaceNul = 1 << 2,
  /** Yields to `ReplaceNul`. */
  DropNul = 1 << 3,
  Data = References | DropNul,
  AttributeValue = References | InAttribute | ReplaceNul,
}

const NEEDS_DECODING = /[&\r\0]/;
const LONG_TEXT = 65_536;

/** Twice as fast as `replace` on the short runs of indentation that most such text is. */
function normalizeNewlines(text: string): string {
  let normalized = "";
  let copied = 0;
  for (let index = text.indexOf("\r"); index !== -1; index = text.indexOf("\r", copied)) {
    normalized += text.slice(copied, index);
    copied = index + 1;
    if (copied === text.length || text.charCodeAt(copied) !== Char.LineFeed) normalized += "\n";
  }
  return normalized + text.slice(copied);
}

/** The text between two offsets of the source. */
export function decodeText(source: string, start: number, end: number, decoding: Decoding): string {
  // Most text with a carriage return is one line end and some indentation, which then needs nothing more.
  const skipsReturn =
    end - start > 1 &&
    source.charCodeAt(start) === Char.CarriageReturn &&
    source.charCodeAt(start + 1) === Char.LineFeed;
  const text = source.slice(skipsReturn ? start + 1 : start, end);
  if (!NEEDS_DECODING.test(text)) return text;
  if (text.length > LONG_TEXT) return decodeInPieces(text, decoding);
  return decode(text, decoding);
}

function decode(written: string, decoding: Decoding): string {
  // The order matters: `&#13;` stays a carriage return, and a NUL breaks a reference even where it is dropped.
  let text = normalizeNewlines(written);
  if (decoding & Decoding.References && text.includes("&")) {
    text = decodeHTML(text, decoding & Decoding.InAttribute ? DecodingMode.Attribute : DecodingMode.Legacy);
  }
  if (decoding & (Decoding.ReplaceNul | Decoding.DropNul) && text.includes("\0")) {
    text = text.replaceAll("\0", decoding & Decoding.ReplaceNul ? "\uFFFD" : "");
  }
  return text;
}

/** Decoding leaves a link for each replacement, many times the size of the text, until the string is copied. */
function decodeInPieces(text: string, decoding: Decoding): string {
  const pieces: string[] = [];
  for (let start = 0; start < text.length; ) {
    // None of these characters goes on with what is before it.
    const distance = text.slice(start + LONG_TEXT).search(NEEDS_DECODING);
    const end = distance === -1 ? text.length : start + LONG_TEXT + distance;
    pieces.push(structuredClone(decode(text.slice(start, end), decoding)));
    start = end;
  }
  return pieces.join("");
}

const WHITESPACE_REFERENCE = /&(?:#0*(?:9|1[023]|32)(?!\d);?|#[xX]0*(?:[9aAcCdD]|20)(?![\da-fA-F]);?|Tab;|NewLine;)/y;
const NEWLINE = /\r\n?|\n|&(?:#0*10(?!\d);?|#[xX]0*[aA](?![\da-fA-F]);?|NewLine;)/y;

/** The end of what the sticky `pattern` matches at `index`, or `index` if it does not. */
export function skipMatch(pattern: RegExp, source: string, index: number): number {
  pattern.lastIndex = index;
  return pattern.test(source) ? pattern.lastIndex : index;
}

/** The offset of the first character that does not decode to white space, or to nothing; else `end`. */
export function skipWhitespace(source: string, start: number, end: number, decoding: Decoding): number {
  let index = start;
  while (index < end) {
    const code = source.charCodeAt(index);
    if (isWhitespace(code) || (code === Char.Nul && dropsNul(decoding))) index++;
    else if (code === Char.Ampersand && decoding & Decoding.References) {
      const after = skipMatch(WHITESPACE_REFERENCE, source, index);
      if (after === index) break;
      index = after;
    } else break;
  }
  return index;
}

function dropsNul(decoding: Decoding): boolean {
  return (decoding & (Decoding.DropNul | Decoding.ReplaceNul)) === Decoding.DropNul;
}

/** The offset of the first character that decodes to anything; else `end`. */
export function skipDroppedNuls(source: string, start: number, end: number, decoding: Decoding): number {
  let index = start;
  while (index < end && source.charCodeAt(index) === Char.Nul && dropsNul(decoding)) index++;
  return index;
}

/** The offset after the one line feed, however it is written, that may stand at `index`. */
export function skipNewline(source: string, index: number): number {
  return skipMatch(NEWLINE, source, index);
}
