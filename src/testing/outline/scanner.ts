// The pieces of one line of an outline: YAML's scalars, and the names inside its keys.

const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|(.))/gis;
const ESCAPED: Readonly<Record<string, string>> = { 0: "\0", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly indent: number;
  /** Without its indentation. */
  readonly text: string;
}

export function outlineError(cause: string, { number, text }: Line): SyntaxError {
  return new SyntaxError(`Invalid outline on line ${number}: ${cause}.\n  ${text}`);
}

function decodeEscapes(text: string): string {
  return text.replace(ESCAPE, (_, byte?: string, unit?: string, character?: string) =>
    character === undefined
      ? String.fromCharCode(Number.parseInt(byte ?? unit ?? "", 16))
      : (ESCAPED[character] ?? character),
  );
}

export class Scanner {
  readonly line: Line;
  /** What is still to be read. */
  rest: string;

  constructor(line: Line, text: string) {
    this.line = line;
    this.rest = text;
  }

  fail(cause: string): never {
    throw outlineError(cause, this.line);
  }

  /** Consumes a match of an anchored pattern, and the spaces after it. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(this.rest);
    if (match) this.rest = this.rest.slice(match[0].length).replace(/^[ \t]+/, "");
    return match;
  }

  /** The value of the quoted string that comes next, if one does. */
  takeQuoted(): string | null {
    if (!/^["']/.test(this.rest)) return null;
    const [, double, single] =
      this.take(/^(?:"([^"\\]*(?:\\.[^"\\]*)*)"|'([^']*(?:''[^']*)*)')/s) ?? this.fail("a quote is never closed");
    return double === undefined ? single.replaceAll("''", "'") : decodeEscapes(double);
  }

  /** Whether nothing but a comment is left. */
  get isDone(): boolean {
    return this.rest === "" || this.rest.startsWith("#");
  }

  expectEnd(): void {
    if (!this.isDone) this.fail(`did not expect ${JSON.stringify(this.rest)}`);
  }
}
