// A worker thread's entry. It prints nothing: the main thread does, in the order of the inputs.
import type { Source } from "./sources.ts";
import { type Job, loadTask } from "./tasks/job.ts";
import { type Outcome, outcomeOf, type Reading } from "./tasks/outcome.ts";
import type { Task } from "./tasks/task.ts";

export interface Request {
  readonly job: Job;
  readonly reading: Reading;
  readonly batch: readonly Source[];
}

/** An outcome for each source, or `null` for one that the main thread has to do itself. */
export type Reply = (Outcome | null)[];

// A reply waits in memory for its turn. Longer output is left to the main thread, which makes it as it is read.
const MAX_REPLY_LENGTH = 4 * 1024 * 1024;

// A pool serves one job.
let task: Task | undefined;

function joinWithin(room: number, lines: Iterable<string>): string[] | null {
  const taken: string[] = [];
  let length = 0;
  for (const line of lines) {
    length += line.length + 1;
    if (length > room) return null;
    taken.push(line);
  }
  // One string crosses between threads faster than many, and does not keep its page's source alive.
  return taken.length === 0 ? [] : [taken.join("\n")];
}

export default async function work({ job, reading, batch }: Request): Promise<Reply> {
  task ??= await loadTask(job);
  const reply: Reply = [];
  let room = MAX_REPLY_LENGTH;
  for (const source of batch) {
    try {
      const outcome = await outcomeOf(task, source, reading);
      const lines = joinWithin(room, outcome.lines);
      room -= lines?.[0]?.length ?? 0;
      reply.push(lines && { ...outcome, lines });
    } catch {
      // A bug. The main thread will meet it too, and report it after the output that comes before it.
      reply.push(null);
    }
  }
  return reply;
}
