// The job `growth`: what ten times as much awkward input costs, in time and in memory.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { table } from "../report.js";
import { LINEAR_AT_MOST, TOO_LIGHT, TOO_QUICK } from "./plan.js";

const WORKER = fileURLToPath(new URL("worker.js", import.meta.url));

/** A step that was stopped has no time. */
const growthOf = ({ small, large }) => (small === null || large === null ? Number.POSITIVE_INFINITY : large / small);
const shown = (growth) => (Number.isFinite(growth) ? `${growth.toFixed(0)}×` : "stopped");

function judge({ shape, tree, times, memory }) {
  const steps = Object.entries(times)
    .filter(([, { large }]) => large === null || large >= TOO_QUICK)
    .map(([name, time]) => ({ name, growth: growthOf(time) }))
    .sort((a, b) => b.growth - a.growth);
  const weight = memory.large < TOO_LIGHT ? [] : [{ name: "memory", growth: growthOf(memory) }];
  const worse = [...steps, ...weight].filter(({ growth }) => growth > LINEAR_AT_MOST).map(({ name }) => name);
  const total = (size) => Object.values(times).reduce((sum, time) => sum + (time[size] ?? Number.POSITIVE_INFINITY), 0);
  return {
    shape,
    tree,
    ms: total("large").toFixed(0),
    "worst step": steps.length > 0 ? `${steps[0].name} ${shown(steps[0].growth)}` : "-",
    MB: (Math.max(0, memory.large) / 1e6).toFixed(1),
    memory: weight.length > 0 ? shown(weight[0].growth) : "-",
    verdict: worse.length > 0 ? `WORSE: ${worse.join(", ")}` : "linear",
  };
}

export function runGrowthJob() {
  // With the collector on the main thread, CPU time does not depend on how many cores are free.
  const output = execFileSync(process.execPath, ["--expose-gc", "--single-threaded-gc", WORKER], { encoding: "utf8" });
  const records = output
    .trim()
    .split("\n")
    .map((line) => judge(JSON.parse(line)));
  const count = (verdict) => records.filter((record) => record.verdict.startsWith(verdict)).length;
  const conclusion =
    `${count("linear")} linear (no step above ${LINEAR_AT_MOST}×), ` +
    `${count("WORSE")} worse. Target of none worse: ${count("WORSE") === 0 ? "met" : "MISSED"}.`;
  const lines = [...table(records), conclusion].map((line) => `  ${line}`);
  return { text: ["growth: the cost of ten times the input, in CPU time and memory", ...lines].join("\n"), faults: [] };
}
