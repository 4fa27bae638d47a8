import { fstatSync } from "node:fs";
import { countWorkers } from "./batches.ts";
import { noteStatus } from "./failure.ts";
import { printLines, printMessage } from "./output.ts";
import { workAhead } from "./pool.ts";
import { Progress } from "./progress.ts";
import { listInputs } from "./sources.ts";
import { type Job, loadTask } from "./tasks/job.ts";
import { outcomeOf } from "./tasks/outcome.ts";

export interface RunOptions {
  encoding?: string;
  workers?: number;
}

/** Calls `before` ahead of each line, and so not at all for a page that prints nothing. */
function* announced(lines: Iterable<string>, before: () => void): Generator<string> {
  for (const line of lines) {
    before();
    yield line;
  }
}

/** Does a job on each page that the names stand for, and prints the outcomes in that order. */
export async function runJob(job: Job, names: string[], { encoding, workers: asked }: RunOptions): Promise<void> {
  const task = await loadTask(job);
  const { sources, several } = listInputs(names);
  const reading = { encoding, named: several };
  const workers = countWorkers(sources, asked);
  const turns =
    workers > 0 ? workAhead(sources, workers, { job, reading }) : sources.map((source) => [source, null] as const);

  const progress = new Progress(sources.length);
  // What goes into a pipe may well come out on the same terminal.
  const mayReachTerminal = !fstatSync(1).isFile();
  try {
    for await (const [source, ready] of turns) {
      const { status, message, lines } = ready ?? (await outcomeOf(task, source, reading));
      if (status !== undefined) noteStatus(status);
      if (message !== undefined) {
        progress.clear();
        printMessage(message);
      }
      await printLines(mayReachTerminal ? announced(lines, () => progress.clear()) : lines);
      progress.advance();
    }
  } finally {
    progress.clear();
  }
}
