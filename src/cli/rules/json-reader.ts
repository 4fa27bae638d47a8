// `JSON.parse` keeps only the last of two equal keys, and knows no line numbers. So objects are read here.
import { createLineFinder } from "../../testing/line-numbers.ts";
import { UserError } from "../failure.ts";

/** A string as far as its line goes, a word or number, or any other character. */
const TOKEN = /"(?:[^"\\\r\n]|\\.)*"?|[\w.+-]+|[^\t\n\r ]|$/gu;

const HINTS = new Map([
  ["/", " JSON has no comments."],
  ["<", " The rules come first, then the pages."],
  ...["'", "‘", "’", "“", "”"].map((quote) => [quote, ' JSON needs straight double quotes: ".'] as const),
]);

export class JsonReader {
  /** The token that comes next; empty at the end. */
  token = "";
  private start = 0;
  private readonly text: string;
  private readonly lineAt: (offset: number) => number;

  constructor(text: string) {
    this.text = text;
    this.lineAt = createLineFinder(text);
    this.advance();
  }

  get line(): number {
    return this.lineAt(this.start);
  }

  fail(message: string, line: number = this.line): never {
    throw new UserError(`line ${line}: ${message}`);
  }

  unexpected(wanted: string): never {
    const code = this.token.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    const shown = /^[\p{Z}\p{C}]$/u.test(this.token) ? `the invisible character U+${code}` : this.token;
    return this.fail(`expected ${wanted}, but found ${shown || "the end of the file"}.${HINTS.get(this.token) ?? ""}`);
  }

  /** A string, a number, a boolean or null. */
  readScalar(wanted: string): string | number | boolean | null {
    const { token } = this;
    try {
      const value = JSON.parse(token);
      this.advance();
      return value;
    } catch {
      if (!token.startsWith('"')) this.unexpected(wanted);
      return this.fail(`${token} is not a JSON string. Close it on its line, and write \\\\ for \\ and \\t for a tab.`);
    }
  }

  /** An object's members, in order. `readValue` is called at the start of each value. */
  readObject<Member>(keyKind: string, readValue: (key: string, line: number) => Member): Member[] {
    const members: Member[] = [];
    const linesByKey = new Map<string, number>();
    this.expect("{", `{ to start an object of ${keyKind}s`);
    if (this.take("}")) return members;
    do {
      if (this.token === "}") this.fail("JSON allows no comma before }.");
      if (!this.token.startsWith('"')) this.unexpected(`the ${keyKind} in double quotes`);
      const { line, token } = this;
      const key = this.readScalar("a key") as string;
      const earlier = linesByKey.get(key);
      if (earlier !== undefined) this.fail(`the ${keyKind} ${token} is already on line ${earlier}.`, line);
      linesByKey.set(key, line);
      this.expect(":", `a colon after ${token}`);
      members.push(readValue(key, line));
    } while (this.take(","));
    this.expect("}", "a comma or }");
    return members;
  }

  private expect(token: string, wanted: string): void {
    if (!this.take(token)) this.unexpected(wanted);
  }

  private take(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  private advance(): void {
    TOKEN.lastIndex = this.start + this.token.length;
    const match = TOKEN.exec(this.text) as RegExpExecArray;
    this.start = match.index;
    this.token = match[0];
  }
}
