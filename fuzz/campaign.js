import { shrink } from "./shrink.js";
import { HUNG } from "./watched-page.js";

export const TARGETS = `export * from "./fuzz/targets/index.js";`;

const BATCH = 1000;
/** Each candidate that hangs costs a wait and a new browser. */
const MOST_HANGS_WHILE_SHRINKING = 8;

async function shrinkHang(page, target, seed, patience) {
  const candidates = shrink(await page.call(patience, "generate", target, seed));
  let step = candidates.next();
  for (let hangs = 0; !step.done; ) {
    const hung =
      hangs < MOST_HANGS_WHILE_SHRINKING && (await page.call(patience, "judge", target, step.value)) === HUNG;
    if (hung) hangs++;
    step = candidates.next(hung);
  }
  return { input: step.value };
}

async function shrunk(page, target, { seed, kind }, patience) {
  if (kind === "hang") return shrinkHang(page, target, seed, patience);
  const result = await page.call(patience, "shrinkFault", target, seed, kind, patience / 4);
  return result === HUNG ? { input: await page.call(patience, "generate", target, seed) } : result;
}

/** Runs a target on `count` seeds from `seed`, or until `mostFaults` have failed. `patience` is in milliseconds. */
export async function runCampaign(page, target, { seed, count, mostFaults = 10, patience = 20_000 }) {
  const report = { inputs: 0, explained: {}, faults: [] };
  // A batch that hangs is run again an input at a time, to find the one at fault or to learn that it was only slow.
  let singlyUntil = 0;
  while (report.inputs < count && report.faults.length < mostFaults) {
    const first = seed + report.inputs;
    const size = report.inputs < singlyUntil ? 1 : Math.min(BATCH, count - report.inputs);
    const verdicts = await page.call(patience, "judgeBatch", target, first, size);
    if (verdicts === HUNG && size > 1) {
      singlyUntil = report.inputs + size;
      continue;
    }
    const hang = { seed: first, kind: "hang", detail: `The page died, or was silent for ${patience} ms.` };
    for (const verdict of verdicts === HUNG ? [hang] : verdicts) {
      const { explanation } = verdict;
      if (explanation) report.explained[explanation] = (report.explained[explanation] ?? 0) + 1;
      else if (report.faults.length < mostFaults) {
        report.faults.push({ ...verdict, ...(await shrunk(page, target, verdict, patience)) });
      }
    }
    report.inputs += size;
  }
  return report;
}
