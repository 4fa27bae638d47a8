import { startContender } from "../contender-process.js";

const worker = new URL("worker.js", import.meta.url);

/** Calls `measure` with a `{ name, time(page, query) }` for each of `names`, each warmed up in a process of its own. */
export async function withContendersInNode(names, measure, { profile }) {
  const started = [];
  try {
    for (const name of names) {
      started.push(await startContender(name, { profile, worker }));
      await started.at(-1).ask("warmUp");
    }
    return await measure(started.map(({ name, ask }) => ({ name, time: (page, query) => ask("time", page, query) })));
  } finally {
    for (const contender of started) contender.stop();
  }
}
