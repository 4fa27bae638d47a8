// A contender that skips work must not win by it.
import { REFERENCE, TOLERANCE } from "./plan.js";

/** Describes each count in `results` that is further from the reference's than the tolerance allows. */
export function findUnequalWork(results, referenceCounts) {
  return results.flatMap(({ name, counts }) =>
    Object.entries(referenceCounts)
      .filter(([what, expected]) => !(Math.abs(counts[what] - expected) <= expected * TOLERANCE))
      .map(([what, expected]) => `${name} counted ${counts[what]} ${what}, and ${REFERENCE} ${expected}`),
  );
}
