// One contender's process. It works when in-node.js asks, and is idle in between.
import { QUERIES, SAMPLE, WARM_UP_MILLISECONDS, WARM_UP_PAGES } from "./plan.js";

const { open, find } = await import(`./contenders/${process.argv[2]}.js`);

async function parseAndQuery({ html }, query) {
  const start = performance.now();
  const { body, close } = open(html);
  const matches = find(body, query).length;
  const milliseconds = performance.now() - start;
  await close();
  return { milliseconds, matches };
}

async function warmUp() {
  const end = performance.now() + WARM_UP_MILLISECONDS;
  for (let turn = 0; performance.now() < end; turn++) {
    for (const query of QUERIES) await parseAndQuery(WARM_UP_PAGES[turn % WARM_UP_PAGES.length], query);
  }
  return "warm";
}

const answers = { warmUp, time: (page, query) => parseAndQuery(SAMPLE[page], QUERIES[query]) };
process.on("message", async ([request, ...args]) => process.send(await answers[request](...args)));
process.send("ready");
