// `npm run bench`: every contender does every job on the same real pages, one process working at a time.
import { statSync } from "node:fs";
import { arch, availableParallelism, cpus, platform } from "node:os";
import { pagePaths } from "../test/support/pages.js";
import { placement, startContender } from "./contender-process.js";
import { findUnequalWork } from "./equal-work.js";
import { readOptions } from "./options.js";
import { OTHER_JOBS } from "./other-jobs.js";
import { PARTS, REFERENCE, TOLERANCE } from "./plan.js";
import { report } from "./report.js";

const options = readOptions();
const inputBytes = pagePaths.reduce((sum, path) => sum + statSync(path).size, 0);
const running = new Map();

async function contenderNamed(name) {
  if (!running.has(name)) running.set(name, await startContender(name, options));
  return running.get(name);
}

// The machine's speed changes from one second to the next. Taking turns every few pages, with a different contender
// first each time, spreads its slow spells over all of them.
async function timeRound(job, contenders, round) {
  const samples = contenders.map(() => ({ milliseconds: 0 }));
  for (let part = 0; part < PARTS; part++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + part + turn) % contenders.length;
      samples[index].milliseconds += await contenders[index].ask("time", job, part);
    }
  }
  return samples;
}

async function measure(job) {
  const contenders = [];
  for (const name of options.contenders) contenders.push(await contenderNamed(name));
  const results = contenders.map(({ name }) => ({ name, samples: [] }));
  if (job === "memory") {
    // Memory hardly varies from one pass to the next.
    for (const [index, contender] of contenders.entries()) results[index].samples.push(await contender.ask("weigh"));
  } else {
    for (let round = 0; round < options.warmUp + options.rounds; round++) {
      const samples = await timeRound(job, contenders, round);
      if (round >= options.warmUp) for (const [index, sample] of samples.entries()) results[index].samples.push(sample);
    }
  }
  for (const [index, contender] of contenders.entries()) results[index].counts = await contender.ask("count", job);
  return results;
}

async function runParsingJob(job) {
  const results = await measure(job);
  // Work is checked even when the reference was not chosen as a contender.
  const reference = await (await contenderNamed(REFERENCE)).ask("count", job);
  return { text: report(job, results, inputBytes), faults: findUnequalWork(results, reference) };
}

console.log(`Node ${process.version}, ${platform()} ${arch()}, ${cpus()[0]?.model}, ${availableParallelism()} cores`);
if (options.jobs.some((job) => !(job in OTHER_JOBS))) {
  console.log(`${pagePaths.length} pages, ${(inputBytes / 1e6).toFixed(1)} MB`);
  console.log(`Times are medians of ${options.rounds} rounds, after ${options.warmUp} to warm up, ${placement}.`);
  console.log(`Counts must be within ${TOLERANCE * 100}% of ${REFERENCE}'s.`);
}

try {
  for (const job of options.jobs) {
    const { text, faults } = await (OTHER_JOBS[job] ?? runParsingJob)(job, options);
    console.log(`\n${text}`);
    for (const fault of faults) {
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
