// How often selectors made on a page find the same element in a later version of it.
import { getSelectors, locate, relocate } from "tagwright/selector";
import { pairCases } from "./cases.js";

const isRight = (found, { answers }) => answers.includes(found);
const isWrong = (found, { answers }) => found !== null && !answers.includes(found);

/** Each is a share, in percent, of the elements that remain or of the links that are gone. */
const TARGETS = [
  { title: "the first selector is right", counts: (each) => isRight(each.first, each), least: 78 },
  { title: "the first selector is wrong", counts: (each) => isWrong(each.first, each), most: 6 },
  { title: "relocate is right", counts: (each) => isRight(each.voted, each), least: 85 },
  { title: "relocate is wrong", counts: (each) => isWrong(each.voted, each), most: 5 },
  { title: "relocate claims a removed link", ofGone: true, counts: (each) => each.voted !== null, most: 6 },
];

/** Returns how many of the targets `passed` and `failed`. */
export function runPagePairs(directory) {
  const outcomes = [...pairCases(directory)].map(({ element, page, answers }) => {
    const selectors = getSelectors(element);
    return { answers, first: locate(page, selectors[0]), voted: relocate(page, selectors) };
  });
  const tally = { passed: 0, failed: 0 };
  for (const { title, counts, ofGone = false, least = 0, most = 100 } of TARGETS) {
    const cases = outcomes.filter(({ answers }) => (answers.length === 0) === ofGone);
    if (cases.length === 0) continue;
    const count = cases.filter(counts).length;
    const share = (100 * count) / cases.length;
    const isMet = share >= least && share <= most;
    tally[isMet ? "passed" : "failed"]++;
    const target = least > 0 ? `at least ${least}%` : `at most ${most}%`;
    console.log(
      `page-pairs: ${title}: ${count} of ${cases.length}, ${share.toFixed(1)}% (${isMet ? "" : "FAILED: "}${target})`,
    );
  }
  return tally;
}
