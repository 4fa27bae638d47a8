// One contender's process. It does a pass over the pages whenever run.js names a job, and is idle in between.
import { pagePaths, readPage } from "../test/support/pages.js";
import { Tally } from "./tally.js";

const { parse, scrape, readAll } = await import(`./contenders/${process.argv[2]}.js`);
const pages = pagePaths.map(readPage);

// No collection is forced between passes: it would discard optimised code, and a program pays for its own garbage.
function timePass(read) {
  const tally = new Tally();
  const start = performance.now();
  for (const page of pages) read(parse(page), tally);
  return { milliseconds: performance.now() - start, tally };
}

function countElements(trees) {
  const tally = new Tally();
  for (const tree of trees) readAll(tree, tally);
  return { elements: tally.elements };
}

function* freshTrees() {
  for (const page of pages) yield parse(page);
}

function bytesInUse() {
  // One collection can leave behind what only the next is able to free.
  for (let pass = 0; pass < 3; pass++) globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function measureMemory() {
  const atStart = bytesInUse();
  // Copies of the pages, so that letting go of them shows how much of them the trees keep alive.
  const sources = pagePaths.map(readPage);
  const withSources = bytesInUse();
  const trees = sources.map((source) => parse(source));
  const withBoth = bytesInUse();
  sources.length = 0;
  const withTrees = bytesInUse();
  return { beyondSource: withBoth - withSources, withSource: withTrees - atStart, counts: countElements(trees) };
}

let parsedCounts;

const jobs = {
  parse() {
    const { milliseconds } = timePass(() => {});
    // Counting is no part of the job, so it has a pass of its own.
    parsedCounts ??= countElements(freshTrees());
    return { milliseconds, counts: parsedCounts };
  },
  scrape() {
    const { milliseconds, tally } = timePass(scrape);
    return { milliseconds, counts: { links: tally.links, characters: tally.characters } };
  },
  "read-all"() {
    const { milliseconds, tally } = timePass(readAll);
    const { elements, attributes, characters } = tally;
    return { milliseconds, counts: { elements, attributes, characters } };
  },
  memory: measureMemory,
};

process.on("message", (job) => process.send(jobs[job]()));
process.send("ready");
