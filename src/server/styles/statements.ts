// Cuts CSS text into rules and declarations, one level at a time.
import { findStop, skip, withoutComments } from "../../css/cascade/syntax.ts";

export interface Statement {
  /** A declaration, or what comes before a rule's block. */
  readonly head: string;
  /** What is between the braces, if there are any. */
  readonly body?: string;
}

const SPACE = /(?:\s+|<!--|-->|\/\*.*?(?:\*\/|$)){1,99}/sy;

/** At the top of a sheet, a stray semicolon is part of the next selector. */
export function statementsOf(text: string, isTop = false): Statement[] {
  const statements: Statement[] = [];
  for (let position = 0; position < text.length; ) {
    const start = position;
    position = skip(SPACE, text, start);
    if (position > start) continue;
    const stops = isTop && text[start] !== "@" ? "{" : text.startsWith("--", start) ? ";" : ";{";
    const end = findStop(text, start, stops);
    const head = text.slice(start, end).trim();
    const close = text[end] === "{" ? findStop(text, end + 1, "}") : end;
    if (close > end) statements.push({ head: withoutComments(head), body: text.slice(end + 1, close) });
    else if (head) statements.push({ head });
    position = close + 1;
  }
  return statements;
}

export const sourceOf = ({ head, body }: Statement): string => (body === undefined ? `${head};` : `${head} {${body}}`);
