// https://drafts.csswg.org/css-syntax-3/#tokenization
import { asciiLowerCase, isWhitespace } from "../parser/chars.ts";

export type TokenType =
  | "ident"
  | "function"
  /** A hash whose name is an identifier. */
  | "id"
  | "string"
  | "bad-string"
  /** A number or a dimension. */
  | "number"
  | "whitespace"
  /** One character of punctuation, or an attribute operator. */
  | "delim"
  /** A token that no selector has a use for, such as a URL. */
  | "other"
  | "end";

export interface Token {
  type: TokenType;
  /** A name or a string with its escapes resolved, or the text of a number or a delimiter. */
  value: string;
  /** The unit of a dimension; otherwise "". */
  unit: string;
  start: number;
  end: number;
}

const NUMBER = /[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?/iy;
const HEX_ESCAPE = /[0-9a-f]{1,6}(?:\r\n|[ \t\n\r\f])?/iy;
const OPERATOR = /[~|^$*]=/y;
const COMMENT_MARKER = /<!--|-->/y;
const QUOTED_ARGUMENT = /[ \t\n\r\f]*["']/y;
const BACKSLASH = 0x5c;
const HYPHEN = 0x2d;

function isNewline(code: number): boolean {
  return code === 0x0a || code === 0x0d || code === 0x0c;
}

function isNameStart(code: number): boolean {
  return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code === 0x5f || code >= 0x80;
}

function isNameCharacter(code: number): boolean {
  return isNameStart(code) || (code >= 0x30 && code <= 0x39) || code === HYPHEN;
}

class Tokenizer {
  private readonly source: string;
  private position = 0;
  private tokenStart = 0;

  constructor(source: string) {
    // One unit replaces one unit, so offsets still point into the text that the caller wrote.
    this.source = source.replace(/[\0\p{Cs}]/gu, "\ufffd");
  }

  next(): Token {
    this.skipComments();
    this.tokenStart = this.position;
    if (this.position >= this.source.length) return this.token("end");

    const character = this.source[this.position];
    if (isWhitespace(this.code())) {
      while (isWhitespace(this.code())) this.position++;
      return this.token("whitespace");
    }
    if (character === '"' || character === "'") return this.string(character);
    const number = this.take(NUMBER);
    if (number !== "") return this.token("number", number, this.startsIdentifier() ? this.name() : "");
    if (this.take(COMMENT_MARKER) !== "") return this.token("other");
    if (this.startsIdentifier()) return this.identifierLike();
    const operator = this.take(OPERATOR);
    if (operator !== "") return this.token("delim", operator);

    this.position++;
    if (character === "#" && (isNameCharacter(this.code()) || this.startsEscape(0))) {
      return this.token(this.startsIdentifier() ? "id" : "other", this.name());
    }
    if (character === "@" && this.startsIdentifier()) return this.token("other", this.name());
    return this.token("delim", character);
  }

  private token(type: TokenType, value = "", unit = ""): Token {
    return { type, value, unit, start: this.tokenStart, end: this.position };
  }

  private code(ahead = 0): number {
    return this.source.charCodeAt(this.position + ahead);
  }

  /** Consumes and returns what a sticky pattern matches here, or "". */
  private take(pattern: RegExp): string {
    const start = this.position;
    pattern.lastIndex = start;
    if (pattern.test(this.source)) this.position = pattern.lastIndex;
    return this.source.slice(start, this.position);
  }

  private skipComments(): void {
    while (this.source.startsWith("/*", this.position)) {
      const close = this.source.indexOf("*/", this.position + 2);
      this.position = close === -1 ? this.source.length : close + 2;
    }
  }

  private startsEscape(ahead: number): boolean {
    return this.code(ahead) === BACKSLASH && !isNewline(this.code(ahead + 1));
  }

  private startsIdentifier(): boolean {
    if (this.code() !== HYPHEN) return isNameStart(this.code()) || this.startsEscape(0);
    return isNameStart(this.code(1)) || this.code(1) === HYPHEN || this.startsEscape(1);
  }

  private escape(): string {
    this.position++;
    const digits = this.take(HEX_ESCAPE);
    if (digits === "") return this.position < this.source.length ? this.source[this.position++] : "\ufffd";
    const code = Number.parseInt(digits, 16);
    const isScalar = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isScalar ? String.fromCodePoint(code) : "\ufffd";
  }

  private name(): string {
    let name = "";
    for (;;) {
      const start = this.position;
      while (isNameCharacter(this.code())) this.position++;
      name += this.source.slice(start, this.position);
      if (!this.startsEscape(0)) return name;
      name += this.escape();
    }
  }

  private identifierLike(): Token {
    const name = this.name();
    if (this.source[this.position] !== "(") return this.token("ident", name);
    QUOTED_ARGUMENT.lastIndex = ++this.position;
    if (asciiLowerCase(name) !== "url" || QUOTED_ARGUMENT.test(this.source)) return this.token("function", name);

    // Quotes and brackets mean nothing inside an unquoted URL, which matters when `:is()` skips over one.
    while (this.position < this.source.length) {
      if (this.startsEscape(0)) this.escape();
      else if (this.source[this.position++] === ")") break;
    }
    return this.token("other");
  }

  /** The end of the input closes a string; a line break spoils it. */
  private string(quote: string): Token {
    let value = "";
    this.position++;
    while (this.position < this.source.length) {
      if (isNewline(this.code())) return this.token("bad-string");
      if (this.code() !== BACKSLASH) {
        const character = this.source[this.position++];
        if (character === quote) break;
        value += character;
      } else if (this.position + 1 === this.source.length) this.position++;
      else if (this.startsEscape(0)) value += this.escape();
      else this.position += this.source.startsWith("\r\n", this.position + 1) ? 3 : 2;
    }
    return this.token("string", value);
  }
}

/** Splits CSS into tokens, without its comments. The last token is of type "end". */
export function tokenize(source: string): Token[] {
  const tokenizer = new Tokenizer(source);
  const tokens: Token[] = [];
  for (;;) {
    const token = tokenizer.next();
    tokens.push(token);
    if (token.type === "end") return tokens;
  }
}
