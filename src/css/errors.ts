/** Characters shown on each side of the caret. */
const EXCERPT_RADIUS = 60;

/** A `SyntaxError` that names the cause and points at its place in the selector. */
export function selectorError(cause: string, selector: string, position: number): SyntaxError {
  const start = Math.max(0, position - EXCERPT_RADIUS);
  const end = position + EXCERPT_RADIUS;
  const before = (start > 0 ? "…" : "") + selector.slice(start, position);
  const after = selector.slice(position, end) + (end < selector.length ? "…" : "");
  const line = (before + after).replace(/[\p{Cc}\u2028\u2029]/gu, " ");
  return new SyntaxError(`Invalid selector: ${cause}.\n  ${line}\n  ${" ".repeat([...before].length)}^`);
}

/** Quotes a piece of a selector for a message. */
export function quote(text: string): string {
  return `"${text.length > EXCERPT_RADIUS ? `${text.slice(0, EXCERPT_RADIUS)}…` : text}"`;
}
