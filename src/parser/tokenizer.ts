import { countAttributes, NO_ATTRIBUTES, readAttribute, scanAttributes } from "./attributes.ts";
import { Char, endsTagName, hasWordAt, isAsciiLetter, isWhitespace } from "./chars.ts";
import { type ElementName, ElementNames, nameOfTag } from "./element-name.ts";
import { BULKY, UNCOUNTED } from "./limits.ts";
import { MOST_PACKED_LETTERS, packLetter } from "./name-table.ts";
import { findRawTextEnd, findScriptEnd } from "./raw-text.ts";
import { Tag } from "./tags.ts";
import { Decoding, skipMatch, skipNewline } from "./text.ts";

/** A shorter tag has too few attributes to be worth counting. */
const LONG_TAG = 65_536;

export const enum Token {
  Text,
  StartTag,
  EndTag,
  /** A comment, or a processing instruction, which is placed as a comment is. */
  Comment,
  Doctype,
  EndOfFile,
}

/** The ways to read the content of an element that holds only text. */
export const enum TextState {
  Rcdata,
  RawText,
  ScriptData,
  Plaintext,
}

const INSTRUCTION_TARGET = /[A-Za-z_][\w-]*/y;
const RESERVED_TARGET = /^xml(-stylesheet)?$/i;
const NAMELESS_END_TAGS = /(?:<\/>)+/y;

/**
 * https://html.spec.whatwg.org/multipage/parsing.html#tokenization
 *
 * The standard's states read one character at a time. Here each kind of token is read whole, with `indexOf` wherever
 * only one character can end it. No object and no string is made: the fields describe the current token by offsets.
 */
export class Tokenizer {
  readonly source: string;
  readonly names: ElementNames;
  private readonly countNodes: (count: number) => void;
  type: Token = Token.Text;
  start = 0;
  /** Where the current token ends, and the next begins. */
  end = 0;

  /** Of a tag. */
  name: ElementName = nameOfTag(Tag.Html);
  attributesStart: number = NO_ATTRIBUTES;
  selfClosing = false;

  /** Of text, a comment or a doctype: its content, without the marks around it. */
  dataStart = 0;
  dataEnd = 0;
  /** Of text. */
  decoding: Decoding = Decoding.Data;
  /** Of a comment token: the target, if it is a processing instruction. */
  target: string | null = null;

  constructor(source: string, countNodes: (count: number) => void = () => {}) {
    this.countNodes = countNodes;
    this.names = new ElementNames(countNodes);
    this.source = source;
  }

  /** Moves to the next token, from the data state. CDATA sections exist only in SVG and MathML. */
  next(allowCdata: boolean): Token {
    const source = this.source;
    const length = source.length;
    for (;;) {
      const start = this.end;
      this.start = start;
      if (start + 1 >= length) return start === length ? this.endOfFile() : this.text();
      if (source.charCodeAt(start) !== Char.LessThan) return this.text();

      const second = source.charCodeAt(start + 1);
      if (isAsciiLetter(second)) return this.tag(Token.StartTag, start + 1);
      if (second === Char.Bang) return this.declaration(start + 2, allowCdata);
      if (second === Char.Question) return this.instruction(start + 2);
      if (second !== Char.Slash || start + 2 === length) return this.text();

      const third = source.charCodeAt(start + 2);
      if (isAsciiLetter(third)) return this.tag(Token.EndTag, start + 2);
      if (third !== Char.GreaterThan) return this.upToGreaterThan(Token.Comment, start + 2);
      this.end = start + 3; // `</>` is no token at all.
    }
  }

  /** Reads text, which may be empty, up to the end tag of the lower-case `name`; with `null`, all that is left. */
  nextText(state: TextState, name: string | null): void {
    const { source, end: start } = this;
    let end = source.length;
    if (name !== null && state !== TextState.Plaintext) {
      end = state === TextState.ScriptData ? findScriptEnd(source, start, name) : findRawTextEnd(source, start, name);
    }
    this.start = start;
    this.decoding = state === TextState.Rcdata ? Decoding.References | Decoding.ReplaceNul : Decoding.ReplaceNul;
    this.emit(Token.Text, start, end, end);
  }

  /** Drops the next token if it is a line feed, as `<pre>` and `<textarea>` ask. */
  skipNewline(inData: boolean): void {
    this.end = skipNewline(this.source, inData ? skipMatch(NAMELESS_END_TAGS, this.source, this.end) : this.end);
  }

  /** The value of one of the current tag's attributes. */
  attribute(name: string): string | null {
    return readAttribute(this.source, this.attributesStart, name);
  }

  protected emit(type: Token, dataStart: number, dataEnd: number, end: number): Token {
    this.type = type;
    this.dataStart = dataStart;
    this.dataEnd = dataEnd;
    this.end = end;
    return type;
  }

  protected endOfFile(): Token {
    this.start = this.source.length;
    return this.emit(Token.EndOfFile, this.start, this.start, this.start);
  }

  private text(): Token {
    const source = this.source;
    let end = source.indexOf("<", this.start + 1);
    while (end !== -1 && !this.opensMarkup(end)) end = source.indexOf("<", end + 1);
    if (end === -1) end = source.length;
    this.decoding = Decoding.Data;
    return this.emit(Token.Text, this.start, end, end);
  }

  private opensMarkup(lessThan: number): boolean {
    const source = this.source;
    if (lessThan + 1 === source.length) return false;
    const code = source.charCodeAt(lessThan + 1);
    if (code === Char.Slash) return lessThan + 2 < source.length;
    return isAsciiLetter(code) || code === Char.Bang || code === Char.Question;
  }

  private tag(type: Token, nameStart: number): Token {
    const source = this.source;
    let index = nameStart;
    let code = source.charCodeAt(index);
    // Most names are a few letters. Packing them on the way finds the name without a second look at it.
    let packed = 0;
    do {
      packed = packLetter(packed, code);
      if (++index === source.length) return this.endOfFile();
      code = source.charCodeAt(index);
    } while (isAsciiLetter(code));
    while (!endsTagName(code)) {
      packed = 0;
      if (++index === source.length) return this.endOfFile();
      code = source.charCodeAt(index);
    }
    this.name = this.names.at(source, nameStart, index, index - nameStart > MOST_PACKED_LETTERS ? 0 : packed);
    this.attributesStart = NO_ATTRIBUTES;
    this.selfClosing = false;

    if (code !== Char.GreaterThan) {
      this.attributesStart = index;
      index = scanAttributes(source, index, null);
      if (index === -1) return this.endOfFile();
      if (index - nameStart > LONG_TAG) this.weighAttributes();
      if (source.charCodeAt(index) === Char.Slash) {
        this.selfClosing = true;
        index++;
      }
    }
    this.end = index + 1;
    this.type = type;
    return type;
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#markup-declaration-open-state */
  private declaration(index: number, allowCdata: boolean): Token {
    const source = this.source;
    if (source.startsWith("--", index)) return this.comment(index + 2);
    if (hasWordAt(source, index, "doctype")) return this.upToGreaterThan(Token.Doctype, index + "doctype".length);
    if (allowCdata && source.startsWith("[CDATA[", index)) return this.cdata(index + "[CDATA[".length);
    return this.upToGreaterThan(Token.Comment, index);
  }

  protected comment(dataStart: number): Token {
    const source = this.source;
    this.target = null;
    if (source.startsWith(">", dataStart)) return this.emit(Token.Comment, dataStart, dataStart, dataStart + 1);
    if (source.startsWith("->", dataStart)) return this.emit(Token.Comment, dataStart, dataStart, dataStart + 2);
    for (let dashes = source.indexOf("--", dataStart); dashes !== -1; dashes = source.indexOf("--", dashes + 1)) {
      if (source.startsWith(">", dashes + 2)) return this.emit(Token.Comment, dataStart, dashes, dashes + 3);
      if (source.startsWith("!>", dashes + 2)) return this.emit(Token.Comment, dataStart, dashes, dashes + 4);
    }
    // The source may end halfway through the closing mark, which is then no part of the comment.
    const tail = source.slice(Math.max(dataStart, source.length - 3));
    const unfinished = /(--!|--|-)$/.exec(tail)?.[0].length ?? 0;
    return this.emit(Token.Comment, dataStart, source.length - unfinished, source.length);
  }

  /** A doctype or a bogus comment. Nothing, not even a quote, hides a `>` from them. */
  private upToGreaterThan(type: Token, dataStart: number): Token {
    const close = this.source.indexOf(">", dataStart);
    this.target = null;
    if (close === -1) return this.emit(type, dataStart, this.source.length, this.source.length);
    return this.emit(type, dataStart, close, close + 1);
  }

  private cdata(dataStart: number): Token {
    const close = this.source.indexOf("]]>", dataStart);
    this.decoding = Decoding.Verbatim;
    if (close === -1) return this.emit(Token.Text, dataStart, this.source.length, this.source.length);
    return this.emit(Token.Text, dataStart, close, close + 3);
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#processing-instruction-open-state */
  private instruction(targetStart: number): Token {
    const source = this.source;
    const targetEnd = skipMatch(INSTRUCTION_TARGET, source, targetStart);
    if (targetEnd === source.length) return this.endOfFile();
    const target = source.slice(targetStart, targetEnd);
    const after = source.charCodeAt(targetEnd);
    const endsTarget = isWhitespace(after) || after === Char.Question || after === Char.GreaterThan;
    if (target === "" || !endsTarget || RESERVED_TARGET.test(target)) {
      return this.upToGreaterThan(Token.Comment, targetStart - 1);
    }

    const close = source.indexOf(">", targetEnd);
    if (close === -1) return this.endOfFile();
    let dataStart = targetEnd;
    while (isWhitespace(source.charCodeAt(dataStart))) dataStart++;
    const dataEnd = source.charCodeAt(close - 1) === Char.Question ? close - 1 : close;
    this.target = target;
    return this.emit(Token.Comment, dataStart, dataEnd, close + 1);
  }

  /** One look at any attribute reads them all, so a single tag could fill the heap. */
  private weighAttributes(): void {
    this.countNodes(BULKY * Math.max(0, countAttributes(this.source, this.attributesStart) - UNCOUNTED));
  }
}
