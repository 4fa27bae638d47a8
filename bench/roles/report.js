// Turns a role job's samples into a table and a verdict. A result is `{ name, byQuery }`, with a sample for each page.
import { table } from "../report.js";
import { QUERIES, TOLERANCE } from "./plan.js";

/** The step of a page's clock. A quicker query reads as zero, which would make any product zero. */
const LEAST_MILLISECONDS = 0.1;

// Geometric over the pages too, so that the one page on which a peer takes many seconds does not decide the ratio.
function meanTime(samples) {
  const logarithms = samples.map(({ milliseconds }) => Math.log(Math.max(milliseconds, LEAST_MILLISECONDS)));
  return Math.exp(logarithms.reduce((sum, each) => sum + each) / samples.length);
}

const overallTime = ({ byQuery }) => meanTime(byQuery.flat());
const matchCounts = ({ byQuery }) => byQuery.map((samples) => samples.reduce((sum, { matches }) => sum + matches, 0));

/** A contender that finds less must not win by it. Describes each count that is too far from the reference's. */
export function findUnequalMatches({ reference }, results) {
  const expected = matchCounts(results.find(({ name }) => name === reference));
  const isNear = (count, query) =>
    Math.abs(count - expected[query]) <= Math.max(expected[query] * TOLERANCE.share, TOLERANCE.matches);
  return results.flatMap((result) =>
    matchCounts(result).flatMap((count, query) =>
      isNear(count, query)
        ? []
        : `${result.name} found ${count} of ${QUERIES[query].selector}, and ${reference} ${expected[query]}`,
    ),
  );
}

export function reportRoles({ title, reference, target }, results) {
  const records = results.map((result) => ({
    contender: result.name,
    ...Object.fromEntries(QUERIES.map(({ selector }, query) => [selector, meanTime(result.byQuery[query]).toFixed(1)])),
    "all three": overallTime(result).toFixed(1),
    matches: matchCounts(result).join(" / "),
  }));
  const [ours, ...peers] = results;
  const [best] = peers.toSorted((a, b) => overallTime(a) - overallTime(b));
  const ratio = overallTime(best) / overallTime(ours);
  const outcome = ratio >= target ? "met" : "MISSED";
  const lines = [
    `Milliseconds, as geometric means over ${ours.byQuery[0].length} pages.`,
    `Matches must be within ${TOLERANCE.share * 100}% of ${reference}'s, or within ${TOLERANCE.matches}.`,
    ...table(records),
    `tagwright: ${ratio.toFixed(2)}× as fast as ${best.name}, the best peer. Target ${target}×: ${outcome}.`,
  ];
  return [title, ...lines.map((line) => `  ${line}`)].join("\n");
}
