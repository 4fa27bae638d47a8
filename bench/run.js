// `npm run bench`: every contender does every job on the same real pages, one process working at a time.
import { statSync } from "node:fs";
import { arch, availableParallelism, cpus, platform } from "node:os";
import { pagePaths } from "../test/support/pages.js";
import { startContender } from "./contender-process.js";
import { findUnequalWork } from "./equal-work.js";
import { readOptions } from "./options.js";
import { REFERENCE, TOLERANCE } from "./plan.js";
import { report } from "./report.js";

// Memory hardly varies from one pass to the next.
const MEMORY_SCHEDULE = { warmUp: 0, rounds: 1 };

const options = readOptions();
const inputBytes = pagePaths.reduce((sum, path) => sum + statSync(path).size, 0);
const running = new Map();

async function contenderNamed(name) {
  if (!running.has(name)) running.set(name, await startContender(name, options));
  return running.get(name);
}

// Taking turns, with a different contender first in each round, spreads the machine's slow spells over all of them.
async function measure(job, { warmUp, rounds }) {
  const results = options.contenders.map((name) => ({ name, samples: [], counts: {} }));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (let turn = 0; turn < results.length; turn++) {
      const result = results[(round + turn) % results.length];
      const { counts, ...sample } = await (await contenderNamed(result.name)).run(job);
      result.counts = counts;
      if (round >= warmUp) result.samples.push(sample);
    }
  }
  return results;
}

// Work is checked even when the reference was not chosen as a contender.
async function referenceCounts(job, results) {
  const result = results.find(({ name }) => name === REFERENCE) ?? (await (await contenderNamed(REFERENCE)).run(job));
  return result.counts;
}

console.log(`Node ${process.version}, ${platform()} ${arch()}, ${cpus()[0]?.model}, ${availableParallelism()} cores`);
console.log(`${pagePaths.length} pages, ${(inputBytes / 1e6).toFixed(1)} MB`);
console.log(`Times are medians of ${options.rounds} rounds, after ${options.warmUp} to warm up.`);
console.log(`Counts must be within ${TOLERANCE * 100}% of ${REFERENCE}'s.`);

try {
  for (const job of options.jobs) {
    const results = await measure(job, job === "memory" ? MEMORY_SCHEDULE : options);
    console.log(`\n${report(job, results, inputBytes)}`);
    for (const fault of findUnequalWork(results, await referenceCounts(job, results))) {
      console.error(`  Unequal work: ${fault}.`);
      process.exitCode = 1;
    }
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
} finally {
  for (const contender of running.values()) contender.stop();
}
