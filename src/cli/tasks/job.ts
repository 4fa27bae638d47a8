import type { CheckJob } from "./check.ts";
import type { QueryJob } from "./query.ts";
import type { Task } from "./task.ts";

/** Describes a task as plain data, which can be sent to a worker. */
export type Job = QueryJob | { command: "outline" } | CheckJob;

export async function loadTask(job: Job): Promise<Task> {
  switch (job.command) {
    case "query":
      return (await import("./query.ts")).queryTask(job);
    case "outline":
      return (await import("./outline.ts")).outlineTask;
    case "check":
      return (await import("./check.ts")).checkTask(job);
  }
}
