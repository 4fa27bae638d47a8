// Decides how the work is shared out.
import { availableParallelism } from "node:os";
import type { Source } from "./sources.ts";

const MEBIBYTE = 1024 * 1024;
// A worker has to start, and to compile the parser anew. With less than this to do, it costs more than it saves.
const BYTES_PER_WORKER = 24 * MEBIBYTE;
// Opening a file takes about as long as parsing this much.
const BYTES_PER_OPENING = 8 * 1024;
// Each has a heap of its own, and one thread prints for them all.
const MOST_WORKERS_UNASKED = 8;
// Larger files stay on the main thread, so that only one huge tree is in memory at a time.
const MAX_SHARED_BYTES = 8 * MEBIBYTE;
const MAX_BATCH_BYTES = MEBIBYTE / 2;

export function canBeShared({ size }: Source): boolean {
  return size !== undefined && size <= MAX_SHARED_BYTES;
}

const costOf = (source: Source): number => (canBeShared(source) ? (source.size ?? 0) + BYTES_PER_OPENING : 0);
const totalCost = (sources: readonly Source[]): number => sources.reduce((sum, source) => sum + costOf(source), 0);

/** How many worker threads to start. Never one: the main thread would only wait for it. */
export function countWorkers(sources: readonly Source[], asked: number | undefined): number {
  const worthwhile = Math.floor(totalCost(sources) / BYTES_PER_WORKER);
  const wanted = asked ?? Math.min(worthwhile, availableParallelism(), MOST_WORKERS_UNASKED);
  const count = Math.min(wanted, sources.filter(canBeShared).length);
  return count > 1 ? count : 0;
}

/** Runs of sources, in order, since a message for each small file would be slow. One that cannot be shared is alone. */
export function* batchesOf(sources: readonly Source[], workers: number): Generator<Source[]> {
  const limit = Math.min(MAX_BATCH_BYTES, totalCost(sources) / workers / 4);
  let batch: Source[] = [];
  let cost = 0;
  for (const source of sources) {
    if (batch.length > 0 && (cost >= limit || !canBeShared(source) || !canBeShared(batch[0]))) {
      yield batch;
      batch = [];
      cost = 0;
    }
    batch.push(source);
    cost += costOf(source);
  }
  if (batch.length > 0) yield batch;
}
