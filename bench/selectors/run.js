// How long it takes to generate selectors for one element, in Chromium.
import { bundleExpression } from "../../test/support/role-engine.js";
import { openStaticTab } from "../../test/support/role-page.js";
import { median, table } from "../report.js";
import { SAMPLE } from "../roles/plan.js";

const ELEMENTS_A_PAGE = 20;
const TARGET_MILLISECONDS = 2;

async function collect() {
  const script = bundleExpression(`export { measure } from "./bench/selectors/in-page.js";`);
  const tab = await openStaticTab();
  const samples = {};
  try {
    for (const { html } of SAMPLE) {
      await tab.load(html);
      const ofPage = await tab.evaluate(`${script}.measure(${ELEMENTS_A_PAGE})`);
      for (const [name, some] of Object.entries(ofPage)) samples[name] = [...(samples[name] ?? []), ...some];
    }
  } finally {
    await tab.close();
  }
  return samples;
}

function summarize([name, samples]) {
  const right = samples.filter(({ isRight }) => isRight);
  const times = right.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
  return {
    contender: name,
    "median ms": median(times).toFixed(2),
    "95th percentile": times[Math.floor(times.length * 0.95)].toFixed(2),
    most: times.at(-1).toFixed(1),
    "selectors each": (right.reduce((sum, { selectors }) => sum + selectors, 0) / right.length).toFixed(1),
    "all unique": `${right.length} of ${samples.length}`,
  };
}

export async function runSelectorJob() {
  const samples = await collect();
  const records = Object.entries(samples).map(summarize);
  const outcome = Number(records[0]["median ms"]) <= TARGET_MILLISECONDS ? "met" : "MISSED";
  const lines = [...table(records), `Target, a median of ${TARGET_MILLISECONDS} ms at most: ${outcome}.`];
  return {
    text: ["selectors in Chromium: generating them for one element", ...lines.map((line) => `  ${line}`)].join("\n"),
    faults: samples.tagwright.every(({ isRight }) => isRight) ? [] : ["a selector of tagwright's was not unique"],
  };
}
