// Measures the shapes that are named as arguments, or all, and prints a line of JSON for each on each tree.
import { createContext, Script } from "node:vm";
import { LINEAR_AT_MOST, SIZE, TOO_QUICK } from "./plan.js";
import { MARKUP, MEANING } from "./shapes.js";
import { AS_WRITTEN, OWN_STEPS, STANDARD } from "./steps.js";

const ROUNDS = 4;
/** A step of this many milliseconds is repeated only once. */
const SLOW = 300;
const PATIENCE = 20_000;

const context = createContext({});
const call = new Script("work()");

/** Milliseconds of CPU time. A script's timeout is the one way to stop a step that would run for minutes. */
function cpuTime(work) {
  let spent = Number.POSITIVE_INFINITY;
  context.work = () => {
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    spent = (user + system) / 1000;
  };
  try {
    call.runInContext(context, { timeout: PATIENCE });
  } catch (error) {
    if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
  }
  context.work = null;
  return spent;
}

const looksLinear = ({ small, large }) =>
  large < TOO_QUICK || (Number.isFinite(large) && large / small <= LINEAR_AT_MOST);

/** The small input is done ten times over, so that both sides are equally measurable and make as much garbage. */
function timeStep(step, smalls, large) {
  let [small, big] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let round = 0; round < (big > SLOW ? 2 : ROUNDS); round++) {
    // The large one goes first, so that warming up counts against it and cannot hide growth.
    big = Math.min(
      big,
      cpuTime(() => step(large)),
    );
    small = Math.min(small, cpuTime(() => smalls.map((input) => step(input))) / smalls.length);
  }
  return { small, large: big };
}

function heapInUse() {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const inputsOf = (make, size) => [Array.from({ length: 10 }, () => make(size)), make(10 * size)];
const treesOf = ([smalls, large], parse) => [smalls.map((html) => parse(html)), parse(large)];

function timeSteps(make, { parse, ...steps }, trees) {
  const inputs = inputsOf(make, SIZE);
  const times = { parse: timeStep((html) => parse(html), ...inputs) };
  [trees.smalls, trees.large] = treesOf(inputs, parse);
  for (const [name, step] of Object.entries(steps)) times[name] = timeStep(step, trees.smalls, trees.large);
  // An array or a map that outgrows the engine's ordinary pages costs more for each item from then on. That step in cost
  // does not come again at a larger size, whereas growth that is worse than linear does.
  const doubtful = Object.keys(times).filter((name) => !looksLinear(times[name]));
  if (doubtful.length === 0) return times;
  const larger = inputsOf(make, 4 * SIZE);
  const largerTrees = treesOf(larger, parse);
  for (const name of doubtful) {
    times[name] = name === "parse" ? timeStep((html) => parse(html), ...larger) : timeStep(steps[name], ...largerTrees);
  }
  return times;
}

function measure(shape, tree, make, steps) {
  // Only this object holds the trees, so that they can be let go one size at a time.
  const trees = {};
  const times = timeSteps(make, steps, trees);
  // Weighed after the steps, so that what they cached on the trees counts.
  const withBoth = heapInUse();
  trees.large = null;
  const withSmalls = heapInUse();
  trees.smalls = null;
  const memory = { small: (withSmalls - heapInUse()) / 10, large: withBoth - withSmalls };
  console.log(JSON.stringify({ shape, tree, times, memory }));
}

const chosen = process.argv.slice(2);
for (const [shape, make] of Object.entries({ ...MARKUP, ...MEANING })) {
  if (chosen.length > 0 && !chosen.includes(shape)) continue;
  const [standard, asWritten] = OWN_STEPS[shape] ?? [];
  measure(shape, "html", make, { ...STANDARD, ...standard });
  if (shape in MARKUP) measure(shape, "as written", make, { ...AS_WRITTEN, ...asWritten });
}
