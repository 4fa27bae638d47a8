/**
 * Cuts ever smaller pieces out of an input's strings. It yields each candidate and is told whether that still fails,
 * so that a page can drive it at full speed, and Node under the watchdog. Returns the smallest that failed.
 */
export function* shrink(input) {
  let best = input;
  for (let before = null; before !== best; ) {
    before = best;
    for (const key of Object.keys(input).filter((each) => typeof input[each] === "string")) {
      // Whole tags first: half a tag swallows what follows, and so seldom fails in the same way.
      for (const piece of [/<[^<>]*>|[^<]+|</g, /./gsu]) {
        let pieces = best[key].match(piece) ?? [];
        for (let size = pieces.length; size > 0; size = size > 4 ? Math.ceil(size / 2) : size - 1) {
          for (let at = 0; at < pieces.length; ) {
            const rest = pieces.toSpliced(at, size);
            const candidate = { ...best, [key]: rest.join("") };
            if (yield candidate) [best, pieces] = [candidate, rest];
            else at += size > 4 ? size : 1;
          }
        }
      }
    }
  }
  return best;
}
