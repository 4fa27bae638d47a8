// Runs in the page. A target has `generate(seed)`, which makes an input; `check(input)`, which describes a difference
// or returns nothing; and perhaps `explained`, the differences that the manual lists.
import { shrink } from "./shrink.js";

/**
 * A listed difference explains a failure only if taking its cause out of the input, and nothing else, ends the
 * failure. So an input that merely holds such a cause is still compared.
 */
function explanationOf({ check, explained = [] }, input) {
  let rest = input;
  // Taking out one cause can bring another together.
  for (let before = null; before !== rest; ) {
    before = rest;
    for (const { name, without } of explained) {
      const changed = { ...rest, ...without(rest) };
      if (JSON.stringify(changed) === JSON.stringify(rest)) continue;
      if (!check(changed)) return name;
      rest = changed;
    }
  }
  return null;
}

/** `null` if all is well, `{ explanation }`, or a fault: `{ kind, detail }`. */
export function judge(target, input) {
  try {
    const detail = target.check(input);
    if (!detail) return null;
    const explanation = explanationOf(target, input);
    return explanation ? { explanation } : { kind: "difference", detail };
  } catch (error) {
    return { kind: "crash", detail: String(error?.stack ?? error) };
  }
}

/** Judges the inputs of `count` seeds in a row. */
export function judgeBatch(target, firstSeed, count) {
  const verdicts = [];
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const verdict = judge(target, target.generate(seed));
    if (verdict) verdicts.push({ seed, ...verdict });
  }
  return verdicts;
}

/** The smallest input found that fails as a seed's does, with its verdict. */
export function shrinkFault(target, seed, kind, milliseconds) {
  const deadline = performance.now() + milliseconds;
  const candidates = shrink(target.generate(seed));
  let step = candidates.next();
  while (!step.done) step = candidates.next(performance.now() < deadline && judge(target, step.value)?.kind === kind);
  return { input: step.value, ...judge(target, step.value) };
}
