// The jobs that are not about parsing. Each takes its name and the options, and returns `{ text, faults }`.
import { ROLE_JOBS } from "./roles/plan.js";

/** A job's module is loaded only when it runs, so that its peers weigh on no other job. */
const loaded = (path, name) => async (job, options) => (await import(path))[name](job, options);

const inBrowser = (job) => async () => (await import("./in-browser/run.js")).runInBrowser(job);

export const OTHER_JOBS = {
  ...Object.fromEntries(Object.keys(ROLE_JOBS).map((job) => [job, loaded("./roles/run.js", "runRoleJob")])),
  growth: loaded("./growth/run.js", "runGrowthJob"),
  selectors: loaded("./selectors/run.js", "runSelectorJob"),
  server: loaded("./server/run.js", "runServerJob"),
  command: loaded("./command/run.js", "runCommandJob"),
  elements: inBrowser({
    title: "elements in Chromium: creating and updating 10,000 reactive elements",
    module: "bench/in-browser/elements.js",
    target: 1,
  }),
  patch: inBrowser({
    title: "patch in Chromium: a keyed table of 1,000 rows, layout included",
    module: "bench/in-browser/keyed-table.js",
    target: 1.2,
  }),
};
