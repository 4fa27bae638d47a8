import { Char, isAsciiLetter } from "../../parser/chars.ts";
import { findRawTextEnd } from "../../parser/raw-text.ts";
import { Token, Tokenizer } from "../../parser/tokenizer.ts";

const AT_SIGN = 0x40;
const COLON = 0x3a;
const WIDE_NAME_CHARACTER =
  /[\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd]|\u200c|\u200d/;

/** `-`, `.`, `:`, digits, and nearly everything from `@` up, braces and brackets included. */
function isNameCharacter(code: number): boolean {
  if (code < AT_SIGN) return code >= Char.Dash && code <= COLON && code !== Char.Slash;
  return code < 0x2000 || WIDE_NAME_CHARACTER.test(String.fromCharCode(code));
}

/** White space as JavaScript has it, which is more than HTML's. */
function isSpace(code: number): boolean {
  if (code < 0x80) return code === Char.Space || (code >= Char.Tab && code <= Char.CarriageReturn);
  return /\s/.test(String.fromCharCode(code));
}

function endsRawTextName(code: number): boolean {
  return code === Char.GreaterThan || code === Char.Slash || isSpace(code);
}

/**
 * The tokenizer with node-html-parser's idea of a tag. Whatever is no tag, comment or CDATA section is text, doctypes
 * and `<?…?>` among it, and a CDATA section is a text token of its own, marks and all. A tag's name as written lies
 * between `dataStart` and `attributesStart`, and its attributes between that and `dataEnd`.
 */
export class AsWrittenTokenizer extends Tokenizer {
  private mayHaveCdata = true;

  override next(): Token {
    const { source, end: start } = this;
    if (start === source.length) return this.endOfFile();
    this.start = start;
    if (source.charCodeAt(start) === Char.LessThan && this.opensAt(start)) return this.markup(start);

    let end = source.indexOf("<", start + 1);
    while (end !== -1 && !this.opensAt(end)) end = source.indexOf("<", end + 1);
    return this.emit(Token.Text, start, start, end === -1 ? source.length : end);
  }

  /** Reads text up to the end tag of the lower-case `name`, then that tag. Returns whether there was one. */
  nextTextThrough(name: string | null): boolean {
    const { source, end: start } = this;
    const textEnd = name === null ? source.length : findRawTextEnd(source, start, name, endsRawTextName);
    this.emit(Token.Text, start, textEnd, source.indexOf(">", textEnd) + 1 || source.length);
    return textEnd < source.length;
  }

  /** Whether the `<` at an offset opens a token. If that is a tag, this finds the end of its name. */
  private opensAt(lessThan: number): boolean {
    const source = this.source;
    if (lessThan + 2 >= source.length) return false;
    const second = source.charCodeAt(lessThan + 1);
    if (second === Char.Bang) return source.startsWith("--", lessThan + 2) || this.isCdataAt(lessThan);

    const nameStart = second === Char.Slash ? lessThan + 2 : lessThan + 1;
    if (!isAsciiLetter(source.charCodeAt(nameStart))) return false;
    let nameEnd = nameStart + 1;
    while (nameEnd < source.length && isNameCharacter(source.charCodeAt(nameEnd))) nameEnd++;
    // A few spaces, the no-break one among them, may be part of a name, but end it if nothing else does.
    while (nameEnd > nameStart && !this.isBoundary(nameEnd)) nameEnd--;
    this.attributesStart = nameEnd;
    return nameEnd > nameStart;
  }

  private isCdataAt(lessThan: number): boolean {
    if (!this.source.startsWith("<![CDATA[", lessThan)) return false;
    // Once one section has no end none has, and searching again for each would be quadratic.
    this.mayHaveCdata &&= this.source.includes("]]>", lessThan);
    return this.mayHaveCdata;
  }

  /** Whether a space, `>` or `/>` is at an offset. */
  private isBoundary(index: number): boolean {
    if (index >= this.source.length) return false;
    const code = this.source.charCodeAt(index);
    return (
      code === Char.GreaterThan || isSpace(code) || (code === Char.Slash && this.source.startsWith(">", index + 1))
    );
  }

  private markup(lessThan: number): Token {
    const source = this.source;
    const second = source.charCodeAt(lessThan + 1);
    if (second === Char.Slash) return this.writtenTag(Token.EndTag, lessThan + 2);
    if (second !== Char.Bang) return this.writtenTag(Token.StartTag, lessThan + 1);
    if (source.charCodeAt(lessThan + 2) === Char.Dash) return this.comment(lessThan + "<!--".length);
    return this.emit(Token.Text, lessThan, lessThan, source.indexOf("]]>", lessThan) + "]]>".length);
  }

  /** Quotes hide a `>` wherever they stand, but only if a boundary follows the closing one. */
  private writtenTag(type: Token, nameStart: number): Token {
    const source = this.source;
    for (let index = this.attributesStart; index < source.length; index++) {
      const code = source.charCodeAt(index);
      if (code === Char.GreaterThan) {
        this.selfClosing = source.charCodeAt(index - 1) === Char.Slash;
        return this.emit(type, nameStart, this.selfClosing ? index - 1 : index, index + 1);
      }
      if (code === Char.DoubleQuote || code === Char.SingleQuote) {
        const closing = source.indexOf(code === Char.DoubleQuote ? '"' : "'", index + 1);
        if (closing !== -1 && this.isBoundary(closing + 1)) index = closing;
      }
    }
    this.selfClosing = false;
    return this.emit(type, nameStart, source.length, source.length);
  }
}
