import { ExitStatus, noteStatus } from "../failure.ts";
import { warnIfLocatorIsFile } from "../hints.ts";
import { type RunOptions, runJob } from "../run.ts";
import type { QueryOptions } from "../tasks/query.ts";

export async function query(locator: string, files: string[], options: QueryOptions & RunOptions): Promise<void> {
  warnIfLocatorIsFile(locator);
  noteStatus(ExitStatus.NotFound);
  await runJob({ command: "query", locator, options }, files, options);
}
