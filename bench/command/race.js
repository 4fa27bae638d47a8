import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { median } from "../report.js";

function runOnce(name, args) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(process.execPath, args, { maxBuffer: Number.POSITIVE_INFINITY });
  const milliseconds = performance.now() - start;
  if (error || status !== 0) throw new Error(`${name} failed: ${error?.message ?? stderr}`);
  return { milliseconds, bytes: stdout.length, digest: createHash("sha256").update(stdout).digest("hex") };
}

/** Times whole Node processes, given as their arguments by name. They take turns, a different one first each round. */
export function race(commands, { warmUp, rounds }) {
  const entrants = Object.entries(commands).map(([name, args]) => ({ name, args, runs: [] }));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const turn of entrants.keys()) {
      const { name, args, runs } = entrants[(round + turn) % entrants.length];
      runs.push(runOnce(name, args));
    }
  }
  const [{ digest }] = entrants[0].runs;
  return entrants.map(({ name, runs }) => ({
    name,
    milliseconds: median(runs.slice(warmUp).map((run) => run.milliseconds)),
    bytes: runs[0].bytes,
    agrees: runs.every((run) => run.digest === digest),
  }));
}
