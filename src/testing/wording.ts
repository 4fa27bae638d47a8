const MOST_SHOWN = 120;

/** Quotes text so that its white space shows. Long text is cut down to the part around `focus`. */
export function show(text: string, focus = 0): string {
  const start = text.length > MOST_SHOWN ? Math.max(0, focus - MOST_SHOWN / 2) : 0;
  const end = start + MOST_SHOWN;
  return JSON.stringify((start > 0 ? "…" : "") + text.slice(start, end) + (end < text.length ? "…" : ""));
}

/** Quotes `actual` where it first differs from `expected`. */
export function showDifference(actual: string, expected: string): string {
  let same = 0;
  while (same < actual.length && actual[same] === expected[same]) same++;
  return show(actual, same);
}

export function matchCount(count: number): string {
  return count === 1 ? "1 match" : `${count} matches`;
}

/** Not `instanceof`: under Jest, a test's values come from another realm. */
export function typeTagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}
