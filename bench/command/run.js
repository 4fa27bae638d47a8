// The command, as whole processes: how soon it answers for one small page, and what workers gain on many.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { commandPath } from "../../scripts/dist.js";
import { root } from "../../scripts/project.js";
import { pagePaths } from "../../test/support/pages.js";
import { table } from "../report.js";
import { race } from "./race.js";

const START_UP = { warmUp: 2, rounds: 21 };
const MANY_FILES = { warmUp: 0, rounds: 3 };
const START_UP_TARGET = 0.6;
const COPIES = 10;

function raceOnOnePage() {
  const page = join(root, "examples", "bookshop.html");
  const commands = {
    "tagwright query": [commandPath, "query", "h1", page, "--text"],
    "cheerio script": [join(root, "bench", "command", "cheerio.cjs"), page],
  };
  return race(commands, START_UP);
}

function raceOnManyPages() {
  const folder = mkdtempSync(join(tmpdir(), "tagwright-bench-"));
  try {
    for (let copy = 0; copy < COPIES; copy++) {
      mkdirSync(join(folder, `${copy}`));
      for (const path of pagePaths) copyFileSync(path, join(folder, `${copy}`, basename(path)));
    }
    const query = [commandPath, "query", "a[href]", folder, "--text", "--workers"];
    return race({ "--workers 2": [...query, "2"], "--workers 1": [...query, "1"] }, MANY_FILES);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function describe(title, results, target, isMet) {
  const [ours, other] = results;
  const ratio = ours.milliseconds / other.milliseconds;
  const records = results.map(({ name, milliseconds, bytes }) => ({
    process: name,
    ms: milliseconds.toFixed(0),
    "bytes printed": String(bytes),
  }));
  const verdict = `Target, ${target}: ${isMet(ratio) ? "met" : "MISSED"}.`;
  return [title, ...table(records), `${ours.name}: ${ratio.toFixed(2)}× the time of ${other.name}. ${verdict}`];
}

export function runCommandJob() {
  const [one, many] = [raceOnOnePage(), raceOnManyPages()];
  const oneTitle = `One small page, medians of ${START_UP.rounds} rounds.`;
  const manyTitle = `${COPIES * pagePaths.length} pages, medians of ${MANY_FILES.rounds} rounds.`;
  const lines = [
    ...describe(oneTitle, one, `at most ${START_UP_TARGET}×`, (ratio) => ratio <= START_UP_TARGET),
    ...describe(manyTitle, many, "under 1×", (ratio) => ratio < 1),
  ];
  return {
    text: ["command: whole processes", ...lines.map((line) => `  ${line}`)].join("\n"),
    faults: [...one, ...many].filter(({ agrees }) => !agrees).map(({ name }) => `${name} printed something else`),
  };
}
