export const words = (text) => text.trim().split(/\s+/);

/** From one to `most` results of `make`, joined. */
export function some(random, most, make, separator = "") {
  return Array.from({ length: 1 + random.below(most) }, make).join(separator);
}

/** Characters that some parser treats specially, or that change their length or become ASCII with their case. */
const ODD = [..."\0\t\n\f\r \v\x01\x7f\x85\u00a0\u2028\ufeff\ufffd\uffff\u0130\u0131\u017f\u212aé😀", "\r\n", "\ud800"];

/** A text with a few random edits, some of which put in one of `fragments`. */
export function mutate(random, text, fragments) {
  let result = text;
  for (let edits = 1 + random.below(4); edits > 0; edits--) {
    const start = random.below(result.length + 1);
    const end = start + random.below(random.chance(0.7) ? 3 : 24);
    const span = result.slice(start, end);
    const elsewhere = random.below(result.length + 1);
    const replacement = random.pick([
      () => "",
      () => span.repeat(2 + random.below(4)),
      () => span.toUpperCase(),
      () => result.slice(elsewhere, elsewhere + random.below(32)) + span,
      () => random.pick(ODD) + span,
      () => random.pick(fragments),
      () => random.pick(fragments) + span,
    ])();
    result = result.slice(0, start) + replacement + (random.chance(0.03) ? "" : result.slice(end));
  }
  return result;
}
