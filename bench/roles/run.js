// The role jobs of `npm run bench`: the first query on a fresh page, one contender working at a time.
import { withContendersInChromium } from "./in-chromium.js";
import { withContendersInNode } from "./in-node.js";
import { QUERIES, ROLE_JOBS, SAMPLE } from "./plan.js";
import { findUnequalMatches, reportRoles } from "./report.js";

// Taking turns at every query, with a different contender first each time, spreads the machine's slow spells.
async function takeTurns(contenders) {
  const results = contenders.map(({ name }) => ({ name, byQuery: QUERIES.map(() => []) }));
  for (const page of SAMPLE.keys()) {
    for (const query of QUERIES.keys()) {
      for (const turn of contenders.keys()) {
        const index = (page + query + turn) % contenders.length;
        results[index].byQuery[query].push(await contenders[index].time(page, query));
      }
    }
  }
  return results;
}

/** Returns the job's `text` to print, and its `faults` of unequal work. */
export async function runRoleJob(name, options) {
  const job = ROLE_JOBS[name];
  const withContenders = job.inBrowser ? withContendersInChromium : withContendersInNode;
  const results = await withContenders(job.contenders, takeTurns, options);
  return { text: reportRoles(job, results), faults: findUnequalMatches(job, results) };
}
