// A page of 200 Lit and Shoelace components, rendered to a string. One contender works at a time.
import { startContender } from "../contender-process.js";
import { median, table } from "../report.js";
import { CONTENDERS } from "./contenders.js";

const worker = new URL("worker.js", import.meta.url);
const WARM_UP_ROUNDS = 10;
const ROUNDS = 12;
/** A lone render mostly measures the caches that the other contenders have left cold. */
const RENDERS_A_TURN = 8;
const TARGET = 10;
const RENDERS = 10_000;
/** What the engine's own compiling may add to the heap over that many renders. */
const FLAT_BYTES = 1e6;

async function takeTurns(contenders) {
  const results = contenders.map(({ name }) => ({ name, samples: [] }));
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (const turn of contenders.keys()) {
      const index = (round + turn) % contenders.length;
      for (let done = 0; done < RENDERS_A_TURN; done++) {
        const sample = await contenders[index].ask("time");
        if (round >= WARM_UP_ROUNDS) results[index].samples.push(sample);
      }
    }
  }
  return results.map(({ name, samples }) => ({
    ...samples[0],
    name,
    milliseconds: median(samples.map((each) => each.milliseconds)),
  }));
}

export async function runServerJob(_, { profile }) {
  const contenders = [];
  try {
    for (const name of Object.keys(CONTENDERS)) contenders.push(await startContender(name, { profile, worker }));
    const [ours, ...peers] = await takeTurns(contenders);
    const heaps = [await contenders[0].ask("heapAfter", 1000), await contenders[0].ask("heapAfter", RENDERS)];

    const records = [ours, ...peers].map(({ name, milliseconds, roots, elements }) => ({
      contender: name,
      ms: milliseconds.toFixed(1),
      "× our time": (milliseconds / ours.milliseconds).toFixed(1),
      "shadow roots": String(roots),
      elements: String(elements),
    }));
    const verdictFor = (kind) => {
      const [best] = peers.filter(({ name }) => name.endsWith(kind)).sort((a, b) => a.milliseconds - b.milliseconds);
      const ratio = best.milliseconds / ours.milliseconds;
      return `tagwright: ${ratio.toFixed(1)}× as fast as ${best.name}. Target ${TARGET}×: ${ratio >= TARGET ? "met" : "MISSED"}.`;
    };
    const lines = [
      `Medians of ${ROUNDS} turns of ${RENDERS_A_TURN} renders, after ${WARM_UP_ROUNDS} to warm up.`,
      ...table(records),
      ...["a window each", "one window"].map(verdictFor),
      `Heap before and after ${RENDERS} renders: ${heaps.map((bytes) => (bytes / 1e6).toFixed(2)).join(" and ")} MB. ` +
        `Target, flat: ${heaps[1] - heaps[0] < FLAT_BYTES ? "met" : "MISSED"}.`,
    ];
    const faults = peers.filter(({ roots, elements }) => roots !== ours.roots || elements !== ours.elements);
    return {
      text: ["server: 200 Lit and Shoelace components to a string", ...lines.map((line) => `  ${line}`)].join("\n"),
      faults: faults.map(({ name }) => `${name} wrote other elements`),
    };
  } finally {
    for (const contender of contenders) contender.stop();
  }
}
