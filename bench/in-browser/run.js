// Runs a job whose contenders live in one page of Chromium, and reports each step beside the peers.
import { buildSync } from "esbuild";
import { root } from "../../scripts/project.js";
import { openChromium } from "../../test/support/chromium.js";
import { median, table } from "../report.js";

const WARM_UP_ROUNDS = 3;
const ROUNDS = 25;

const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** `module` exports `CONTENDERS`, ours first, and `runRound(name)`, which gives `{ step, milliseconds, work }`s. */
async function collect(module) {
  const options = { entryPoints: [module], absWorkingDir: root, bundle: true, minify: true, write: false };
  const [{ text }] = buildSync({ ...options, format: "iife", globalName: "job", target: "es2022" }).outputFiles;
  const { page, close } = await openChromium();
  try {
    await page.setContent("<!doctype html>");
    await page.addScriptTag({ content: text });
    const names = await page.evaluate("Object.keys(job.CONTENDERS)");
    const results = names.map((name) => ({ name, rounds: [] }));
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      for (const turn of names.keys()) {
        const { name, rounds } = results[(round + turn) % names.length];
        // No collection is forced: one empties Chromium's caches too, and layout then takes three times as long.
        const samples = await page.evaluate(`job.runRound(${JSON.stringify(name)})`);
        if (round >= WARM_UP_ROUNDS) rounds.push(samples);
      }
    }
    return results;
  } finally {
    await close();
  }
}

/** `target` is the most time that we may take, as a multiple of the quickest peer's. */
export async function runInBrowser({ title, module, target }) {
  const results = (await collect(module)).map(({ name, rounds }) => {
    const times = rounds[0].map((_, index) => median(rounds.map((samples) => samples[index].milliseconds)));
    return { name, times, mean: geometricMean(times), steps: rounds[0] };
  });
  const [ours, ...peers] = results;
  const [best] = peers.toSorted((a, b) => a.mean - b.mean);
  const records = results.map(({ name, times, mean, steps }) => ({
    contender: name,
    ...Object.fromEntries(steps.map(({ step }, index) => [step, times[index].toFixed(1)])),
    "geometric mean": mean.toFixed(1),
  }));
  const ratio = ours.mean / best.mean;
  const lines = [
    `Milliseconds, as medians of ${ROUNDS} rounds, after ${WARM_UP_ROUNDS} to warm up.`,
    ...table(records),
    `tagwright: ${ratio.toFixed(2)}× the time of ${best.name}. Target ${target}× at most: ${ratio <= target ? "met" : "MISSED"}.`,
  ];
  const faults = peers.flatMap(({ name, steps }) =>
    steps
      .filter(({ work }, index) => work !== ours.steps[index].work)
      .map(({ step }) => `${name} differs after "${step}"`),
  );
  return { text: [title, ...lines.map((line) => `  ${line}`)].join("\n"), faults };
}
