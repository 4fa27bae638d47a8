import { isWhitespace } from "../parser/chars.ts";

export function trimAsciiWhitespace(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isWhitespace(text.charCodeAt(start))) start++;
  while (end > start && isWhitespace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** The words between ASCII white space. */
export function splitTokens(text: string): string[] {
  return text.match(/[^\t\n\f\r ]+/g) ?? [];
}

/** The set of the words in a list that white space separates. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(splitTokens(words));
}

/** Turns a table of lists of words around, so that each word leads to the heading that it is under. */
export function byWord(lists: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(lists).flatMap(([heading, words]) => splitTokens(words).map((word) => [word, heading])),
  );
}
