import { ExitStatus, noteStatus } from "../failure.ts";
import { type RunOptions, runJob } from "../run.ts";

export async function printOutlines(files: string[], options: RunOptions): Promise<void> {
  noteStatus(ExitStatus.NotFound);
  await runJob({ command: "outline" }, files, options);
}
