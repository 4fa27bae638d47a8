import { Char, isWhitespace } from "../../parser/chars.ts";

function separates(code: number): boolean {
  return code <= Char.GreaterThan && (isWhitespace(code) || code === Char.Slash || code === Char.GreaterThan);
}

function isQuote(code: number): boolean {
  return code === Char.DoubleQuote || code === Char.SingleQuote;
}

function skipWhitespace(text: string, start: number): number {
  let index = start;
  while (index < text.length && isWhitespace(text.charCodeAt(index))) index++;
  return index;
}

/**
 * Steps through attributes as written, by offsets. They are the standard's but for two things: `>` only separates, and
 * a value whose quote never closes ends at white space.
 */
export class AttributeScanner {
  private readonly text: string;
  private nameStart = 0;
  private nameEnd = 0;
  /** With its quote, or -1 if there is no `=`. */
  private valueStart = -1;
  private end = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Moves to the next attribute, and returns whether there is one. */
  next(): boolean {
    const { text } = this;
    const { length } = text;
    let index = this.end;
    while (index < length && separates(text.charCodeAt(index))) index++;
    if (index === length) return false;

    this.nameStart = index;
    for (index++; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code === Char.Equals || separates(code)) break;
    }
    this.nameEnd = index;
    index = skipWhitespace(text, index);
    const hasValue = index < length && text.charCodeAt(index) === Char.Equals;
    this.valueStart = hasValue ? skipWhitespace(text, index + 1) : -1;
    this.end = hasValue ? this.findValueEnd() : index;
    return true;
  }

  private findValueEnd(): number {
    const { text } = this;
    let index = this.valueStart;
    const closing = this.isQuoted ? text.indexOf(text[index], index + 1) : -1;
    if (closing !== -1) return closing + 1;
    while (index < text.length && !isWhitespace(text.charCodeAt(index))) index++;
    return index;
  }

  private get isQuoted(): boolean {
    return this.valueStart < this.text.length && isQuote(this.text.charCodeAt(this.valueStart));
  }

  get name(): string {
    return this.text.slice(this.nameStart, this.nameEnd);
  }

  /** As written but without its quotes, or null if nothing is written. */
  get value(): string | null {
    const { text, valueStart, end } = this;
    if (valueStart === -1 || valueStart === end) return null;
    return this.isQuoted ? text.slice(valueStart + 1, end - 1) : text.slice(valueStart, end);
  }

  /** Whether the text ends inside this attribute's value, with no quote around that. */
  get endsUnquoted(): boolean {
    return this.valueStart !== -1 && this.end === this.text.length && !this.isQuoted;
  }

  isNamed(lowerCase: string): boolean {
    if (this.nameEnd - this.nameStart !== lowerCase.length) return false;
    return this.text.startsWith(lowerCase, this.nameStart) || this.name.toLowerCase() === lowerCase;
  }
}
