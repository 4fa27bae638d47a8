// node conformance/role-pages.js: how far roles, names and hiding agree with Chromium's accessibility tree.
import { Command, InvalidArgumentError, Option } from "commander";
import { compareWithChromium } from "../test/support/role-agreement.js";
import { benchmarkPages, modernPages } from "../test/support/role-corpus.js";
import { describeDisagreements, describeFigures, meetsTargets } from "../test/support/role-report.js";

function count(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return Number(text);
}

const options = new Command("node conformance/role-pages.js")
  .description("Compares tagwright/role with Chromium's accessibility tree on real pages.")
  .option("--every <count>", "take one in so many of the benchmark's pages", count, 1)
  .addOption(new Option("--only <side>", "run the engine in one place only").choices(["browser", "node"]))
  .option("--page <text>", 'only pages whose name holds this, or the set "benchmark" or "modern"', "")
  .option("--examples <count>", "examples of each kind of disagreement", count, 2)
  .parse()
  .opts();

const sets = Object.entries({ benchmark: benchmarkPages(options.every), modern: modernPages() })
  .map(([set, pages]) => [set, pages.filter(({ name }) => set === options.page || name.includes(options.page))])
  .filter(([, pages]) => pages.length > 0);

if (sets.length === 0) {
  console.error(`No page's name holds "${options.page}".`);
  process.exit(2);
}

for (const [set, pages] of sets) {
  const comparisons = await compareWithChromium(pages, options.only && [options.only]);
  for (const [side, comparison] of Object.entries(comparisons)) {
    const isMet = meetsTargets(side, comparison);
    const place = side === "node" ? "Node" : "the browser";
    console.log(`${pages.length} ${set} pages, in ${place}: targets ${isMet ? "met" : "MISSED"}`);
    console.log(`${describeFigures(side, comparison)}\n${describeDisagreements(comparison, options.examples)}\n`);
    if (!isMet) process.exitCode = 1;
  }
}
