// One contender's process. It works when run.js asks, and is idle in between.
import { pagePaths, readPage } from "../test/support/pages.js";
import { PARTS } from "./plan.js";
import { Tally } from "./tally.js";

const {
  parse,
  scrape,
  scrapeBySelector = scrape,
  readAll,
  betweenTurns,
} = await import(`./contenders/${process.argv[2]}.js`);
const pages = pagePaths.map(readPage);

const READERS = { parse() {}, scrape, select: scrapeBySelector, "read-all": readAll };

// No collection is forced between turns: it would discard optimised code, and a program pays for its own garbage.
function time(job, part) {
  const read = READERS[job];
  const tally = new Tally();
  for (let index = part; betweenTurns && index < pages.length; index += PARTS * 4) betweenTurns(pages[index], tally);
  const start = performance.now();
  for (let index = part; index < pages.length; index += PARTS) read(parse(pages[index]), tally);
  return performance.now() - start;
}

/** What a job finds, by the same code as is timed. For a job that reads nothing, what the trees hold. */
function count(job) {
  const tally = new Tally();
  const scrapes = job === "scrape" || job === "select";
  for (const page of pages) (scrapes ? READERS[job] : readAll)(parse(page), tally);
  const { elements, attributes, links, characters } = tally;
  if (scrapes) return { links, characters };
  return job === "read-all" ? { elements, attributes, characters } : { elements };
}

function bytesInUse() {
  // One collection can leave behind what only the next is able to free.
  for (let pass = 0; pass < 3; pass++) globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function weigh() {
  const atStart = bytesInUse();
  // Copies of the pages, so that letting go of them shows how much of them the trees keep alive.
  const sources = pagePaths.map(readPage);
  const withSources = bytesInUse();
  const trees = sources.map((source) => parse(source));
  const withBoth = bytesInUse();
  sources.length = 0;
  const withTrees = bytesInUse();
  return { beyondSource: withBoth - withSources, withSource: withTrees - atStart, trees: trees.length };
}

const answers = { time, count, weigh };
process.on("message", ([request, ...args]) => process.send(answers[request](...args)));
process.send("ready");
