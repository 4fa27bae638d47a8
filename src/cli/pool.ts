import { batchesOf, canBeShared } from "./batches.ts";
import type { Source } from "./sources.ts";
import type { Outcome } from "./tasks/outcome.ts";
import type { Reply, Request } from "./worker.ts";

// Enough to keep a worker busy while an earlier batch is awaited. A slow reader holds up all beyond these.
const BATCHES_AHEAD_PER_WORKER = 4;

interface Pending {
  readonly batch: readonly Source[];
  readonly reply: Promise<Reply>;
}

/** Each source in order, with its outcome if a worker has made it. Leaving the loop stops the workers. */
export async function* workAhead(
  sources: readonly Source[],
  workers: number,
  request: Omit<Request, "batch">,
): AsyncGenerator<[Source, Outcome | null]> {
  // An import at the top would be hoisted in the bundle, and slow every start.
  const { Tinypool } = await import("tinypool");
  const filename = new URL("./worker.js", import.meta.url).href;
  const pool = new Tinypool({ filename, minThreads: workers, maxThreads: workers });
  const queue: Pending[] = [];

  async function* takeOldest(): AsyncGenerator<[Source, Outcome | null]> {
    const [{ batch, reply }] = queue.splice(0, 1);
    for (const [index, outcome] of (await reply).entries()) yield [batch[index], outcome];
  }

  try {
    for (const batch of batchesOf(sources, workers)) {
      const reply: Promise<Reply> = canBeShared(batch[0]) ? pool.run({ ...request, batch }) : Promise.resolve([null]);
      // A failure is thrown in its turn. If that never comes, it is only the pool being stopped.
      reply.catch(() => {});
      queue.push({ batch, reply });
      if (queue.length >= workers * BATCHES_AHEAD_PER_WORKER) yield* takeOldest();
    }
    while (queue.length > 0) yield* takeOldest();
  } finally {
    await pool.destroy();
  }
}
