// npm run conformance -- DIR: runs the outside suites that are in DIR, or the one that DIR is.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { encodingCases } from "./html5lib/encoding.js";
import { tokenizerCases } from "./html5lib/tokenizer.js";
import { treeCases } from "./html5lib/tree.js";
import { isPagePairs } from "./page-pairs/cases.js";
import { runPagePairs } from "./page-pairs/run.js";
import { runWptAria } from "./wpt-aria/run.js";

/** Each runner yields `{ name, input, expected, actual }`, or `{ name, excluded: reason }`. */
const RUNNERS = [
  { suite: "html5lib", folder: "tree-construction", cases: treeCases },
  { suite: "html5lib", folder: "additions", cases: treeCases },
  { suite: "html5lib", folder: "tokenizer", cases: tokenizerCases },
  { suite: "html5lib", folder: "encoding", cases: encodingCases },
];

const FAILURES_SHOWN = 10;

function run(title, cases) {
  const tally = { passed: 0, failed: 0 };
  const exclusions = new Map();
  for (const { name, input, expected, actual, excluded } of cases) {
    if (excluded) exclusions.set(excluded, (exclusions.get(excluded) ?? 0) + 1);
    else if (actual === expected) tally.passed++;
    else if (++tally.failed <= FAILURES_SHOWN) {
      console.log(
        `FAILED ${name}: ${JSON.stringify(input.slice(0, 400))}\nexpected:\n${expected}\nactual:\n${actual}\n`,
      );
    }
  }
  console.log(`${title}: ${tally.passed} of ${tally.passed + tally.failed}`);
  for (const [reason, count] of exclusions) console.log(`  ${count} left out: ${reason}`);
  return tally;
}

const directory = process.argv[2];
const found = RUNNERS.map((runner) => ({
  ...runner,
  path: directory && [join(directory, runner.suite, runner.folder), join(directory, runner.folder)].find(existsSync),
})).filter(({ path }) => path);

const wptAria = directory && [join(directory, "wpt-aria"), directory].find((path) => existsSync(join(path, "accname")));

const pagePairs = directory && [join(directory, "page-pairs"), directory].find(isPagePairs);

if (found.length === 0 && !wptAria && !pagePairs) {
  console.error(
    "Usage: npm run conformance -- DIR, where DIR holds html5lib/, wpt-aria/ or page-pairs/, or is one of them.",
  );
  process.exit(2);
}

const tallies = found.map(({ suite, folder, path, cases }) => run(`${suite}/${folder}`, cases(path)));
if (wptAria) tallies.push(...(await runWptAria(wptAria)));
if (pagePairs) tallies.push(runPagePairs(pagePairs));
const total = (key) => tallies.reduce((sum, tally) => sum + tally[key], 0);
console.log(`${total("passed")} passed, ${total("failed")} failed`);
process.exitCode = total("failed") > 0 || total("passed") === 0 ? 1 : 0;
