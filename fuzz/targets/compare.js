/** Nothing if the two agree; else both, from just before the first line that differs. */
export function difference(ours, chromium) {
  if (ours === chromium) return null;
  const sides = [ours, chromium].map((text) => text.split("\n"));
  const first = sides[0].findIndex((line, index) => line !== sides[1][index]);
  const start = Math.max(0, (first === -1 ? sides[0].length : first) - 1);
  const [left, right] = sides.map((lines) =>
    JSON.stringify(lines.slice(start, start + 5).map((line) => line.slice(-200))),
  );
  return `ours:     ${left}\nChromium: ${right}`;
}

/** What `action` returns, or `null` if it throws a `SyntaxError`. Any other error is a crash. */
export function unlessInvalid(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}
