// `npm run fuzz`: see docs/parsing.md.
import { InvalidArgumentError, Option, program } from "commander";
import { runCampaign, TARGETS } from "./campaign.js";
import { WatchedPage } from "./watched-page.js";

const COUNTS = { html: 200_000, selectors: 100_000, locators: 30_000, sheets: 10_000, nodeHtmlParser: 20_000 };

function wholeNumber(text) {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("It must be a whole number of at most nine digits.");
  return Number(text);
}

const options = program
  .name("npm run fuzz --")
  .addOption(new Option("--target <names...>", "what to fuzz (default: all)").choices(Object.keys(COUNTS)))
  .option("--seed <number>", "the first input's seed; each input has the next", wholeNumber, 1)
  .option("--count <number>", "inputs for each target (default: its own number)", wholeNumber)
  .option("--faults <number>", "leave a target after this many failures", (text) => wholeNumber(text) || 1, 10)
  .parse()
  .opts();

const figure = (number) => number.toLocaleString("en-US");
const page = new WatchedPage(TARGETS);
try {
  for (const target of options.target ?? Object.keys(COUNTS)) {
    const start = performance.now();
    const plan = { seed: options.seed, count: options.count ?? COUNTS[target], mostFaults: options.faults };
    const { inputs, explained, faults } = await runCampaign(page, target, plan);
    const seconds = ((performance.now() - start) / 1000).toFixed(0);
    console.log(`${target}: ${figure(inputs)} inputs in ${seconds} s, ${faults.length} failed`);
    for (const [name, count] of Object.entries(explained)) console.log(`  ${figure(count)} explained: ${name}`);
    for (const { seed, kind, input, detail } of faults) {
      console.log(`\n  ${kind}: npm run fuzz -- --target ${target} --seed ${seed} --count 1`);
      console.log(`${JSON.stringify(input)}\n${detail}`.replace(/^/gm, "    "));
      process.exitCode = 1;
    }
  }
} finally {
  await page.close();
}
