// Just enough of https://drafts.csswg.org/css-syntax-3/ to find where things end. Regular expressions do the scanning,
// since they run at full speed from their first use, and most sheets are read once.

/** A comment, string, escape or unquoted URL, inside which punctuation means nothing. */
const OPAQUE =
  /\/\*.*?(?:\*\/|$)|"(?:[^"\\\n]+|\\\r?.)*"?|'(?:[^'\\\n]+|\\\r?.)*'?|\\.|\((?<=url\()(?!\s*["'])(?:[^)\\]+|\\.)*\)?/isy;
const PUNCTUATION = /[{}()[\];,"'\\/]/g;
const REPLACEABLE = new RegExp(`${OPAQUE.source}|&|:scope\\b`, "gis");
const TOKEN_START = /\s*[>+~]\s*|\s+|(?:[.#@]|::?)?(?:[-\w\x80-\uffff]+|\\[\da-f]{1,6}\s?|\\.)+|./isy;
const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };

/** How deep blocks, brackets, layers and `var()` references are followed. */
export const MAX_DEPTH = 32;

/** The most characters that nesting or `var()` may expand to, since each level can double them. */
export const MAX_EXPANSION = 10_000;

export interface Token {
  readonly text: string;
  /** What comes before any bracket, in lower case: `.item`, `:not`, `var`. */
  readonly name: string;
  /** What is between the brackets, if there are any. */
  readonly inner?: string;
}

/** Where a sticky pattern's match at `position` ends. That is `position` if there is none. */
export function skip(pattern: RegExp, text: string, position: number): number {
  pattern.lastIndex = position;
  return pattern.test(text) ? pattern.lastIndex : position;
}

/** The index of the first of the `stops` that is outside all brackets, or the length of the text. */
export function findStop(text: string, from: number, stops: string): number {
  const awaited: string[] = [];
  PUNCTUATION.lastIndex = from;
  while (PUNCTUATION.test(text)) {
    const index = PUNCTUATION.lastIndex - 1;
    const mark = text[index];
    if (awaited.length === 0 && stops.includes(mark)) return index;
    const end = skip(OPAQUE, text, index);
    const closer = CLOSERS[mark];
    if (end > index) PUNCTUATION.lastIndex = end;
    else if (closer) awaited.push(closer);
    else if (mark === awaited.at(-1)) awaited.pop();
  }
  return text.length;
}

export function splitAtCommas(text: string): string[] {
  const items: string[] = [];
  for (let start = 0; start <= text.length; ) {
    const end = findStop(text, start, ",");
    items.push(text.slice(start, end).trim());
    start = end + 1;
  }
  return items;
}

/** Cuts a selector, a value or a condition into names, strings, combinators and whole brackets. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < text.length; ) {
    const first = text[start];
    let end = CLOSERS[first] ? start : skip(`"'`.includes(first) ? OPAQUE : TOKEN_START, text, start);
    const name = text.slice(start, end).toLowerCase();
    let inner: string | undefined;
    if (end === start || (text[end] === "(" && /\w$/.test(name))) {
      const urlEnd = skip(OPAQUE, text, end);
      const close = urlEnd > end ? urlEnd - 1 : findStop(text, end + 1, CLOSERS[text[end]] as string);
      inner = text.slice(end + 1, close).trim();
      end = close + 1;
    }
    tokens.push({ text: text.slice(start, end), name, inner });
    start = end;
  }
  return tokens;
}

/** The tokens other than white space. */
export function wordsOf(text: string): Token[] {
  return tokenize(text).filter((token) => token.text.trim());
}

export function textOf(tokens: Token[]): string {
  return tokens.map((token) => token.text).join("");
}

/** Offers each comment, `&` and `:scope` for replacement. Strings, escapes and URLs come whole, to be given back. */
export function replacePieces(text: string, replace: (piece: string) => string): string {
  return text.replace(REPLACEABLE, replace);
}

export function withoutComments(text: string): string {
  return (text.includes("/*") ? replacePieces(text, (piece) => (piece[0] === "/" ? "" : piece)) : text).trim();
}

/** https://drafts.csswg.org/css-syntax-3/#consume-escaped-code-point */
export function unescaped(text: string): string {
  return text.replace(
    /\\(?:([\da-f]{1,6})\s?|(.))/gis,
    (_, hex, plain) => plain ?? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)),
  );
}
