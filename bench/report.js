// Turns one job's samples into a table and a verdict.
import { GOALS, JOBS } from "./plan.js";

const MEGABYTE = 1e6;

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const medianOf = ({ samples }, measure) => median(samples.map((sample) => sample[measure]));

function timeColumns(result, inputBytes) {
  const times = result.samples.map(({ milliseconds }) => milliseconds);
  return {
    "MB/s": (inputBytes / MEGABYTE / (median(times) / 1000)).toFixed(1),
    ms: median(times).toFixed(1),
    "least–most": `${Math.min(...times).toFixed(0)}–${Math.max(...times).toFixed(0)}`,
  };
}

function memoryColumns(result) {
  return {
    "MB beyond source": (medianOf(result, "beyondSource") / MEGABYTE).toFixed(1),
    "MB with source kept": (medianOf(result, "withSource") / MEGABYTE).toFixed(1),
  };
}

function countColumns({ counts }) {
  return Object.fromEntries(Object.entries(counts).map(([what, count]) => [what, count.toLocaleString("en-US")]));
}

export function table(records) {
  const rows = [Object.keys(records[0]), ...records.map(Object.values)];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]));
  return rows.map((row) => row.map(pad).join("   "));
}

function verdicts(job, results, measure, better) {
  return GOALS.flatMap(({ contender, peers, targets }) => {
    const ours = results.find(({ name }) => name === contender);
    const rivals = results.filter(({ name }) => peers.includes(name));
    if (!ours || rivals.length === 0) return [];
    const [best] = rivals.toSorted((a, b) => medianOf(a, measure) - medianOf(b, measure));
    const ratio = medianOf(best, measure) / medianOf(ours, measure);
    const standing = `, the best peer${rivals.length < peers.length ? " that ran" : ""}`;
    const rival = best.name + (peers.length > 1 ? standing : "");
    const outcome = ratio >= targets[job] ? "met" : "MISSED";
    return `${contender}: ${ratio.toFixed(2)}× ${better} ${rival}. Target ${targets[job]}×: ${outcome}.`;
  });
}

/** `results` has a `{ name, samples, counts }` for each contender. */
export function report(job, results, inputBytes) {
  const isMemory = job === "memory";
  const records = results.map((result) => ({
    contender: result.name,
    ...(isMemory ? memoryColumns(result) : timeColumns(result, inputBytes)),
    ...countColumns(result),
  }));
  const conclusions = isMemory
    ? verdicts(job, results, "beyondSource", "less beyond the source than")
    : verdicts(job, results, "milliseconds", "as fast as");
  return [JOBS[job], ...[...table(records), ...conclusions].map((line) => `  ${line}`)].join("\n");
}
