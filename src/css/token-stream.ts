import { quote } from "./errors.ts";
import { type Token, tokenize } from "./tokenizer.ts";

/** Thrown inside the grammar. Not an `Error`: `:is()` discards these, and a stack trace for each would be slow. */
export class Mismatch {
  readonly cause: string;
  readonly position: number;

  constructor(cause: string, position: number) {
    this.cause = cause;
    this.position = position;
  }
}

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** A cursor over the tokens of one selector. */
export class TokenStream {
  readonly source: string;
  index = 0;
  private readonly tokens: Token[];

  constructor(source: string) {
    this.source = source;
    this.tokens = tokenize(source);
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    if (token.type !== "end") this.index++;
    return token;
  }

  sees(delimiter: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.type === "delim" && token.value === delimiter;
  }

  /** Consumes the delimiter if it comes next. */
  take(delimiter: string): boolean {
    if (!this.sees(delimiter)) return false;
    this.index++;
    return true;
  }

  /** Returns whether there was any. */
  skipWhitespace(): boolean {
    const start = this.index;
    while (this.peek().type === "whitespace") this.index++;
    return this.index > start;
  }

  identifier(description: string): string {
    if (this.peek().type !== "ident") throw this.expected(description);
    return this.next().value;
  }

  /** Consumes a closing bracket. The end of the input closes all that are open. */
  close(bracket: string): void {
    this.skipWhitespace();
    if (!this.take(bracket) && this.peek().type !== "end") throw this.expected(quote(bracket));
  }

  endsArgument(): boolean {
    return this.sees(",") || this.sees(")") || this.peek().type === "end";
  }

  /** Moves to the end of a function's argument, past any brackets inside it. */
  skipArgument(): void {
    const awaited: string[] = [];
    while (this.peek().type !== "end" && (awaited.length > 0 || !this.endsArgument())) {
      const { type, value } = this.next();
      if (type === "function") awaited.push(")");
      else if (type === "delim" && value in CLOSERS) awaited.push(CLOSERS[value]);
      else if (type === "delim" && value === awaited.at(-1)) awaited.pop();
    }
  }

  expected(description: string): Mismatch {
    const { type, start, end } = this.peek();
    let found = quote(this.source.slice(start, end));
    if (type === "end") found = "the end";
    else if (type === "whitespace") found = "white space";
    else if (type === "bad-string") found = "a string with a line break in it";
    return new Mismatch(`expected ${description}, but found ${found}`, start);
  }
}
