import { ExitStatus, UserError } from "../failure.ts";
import { readPage } from "../input.ts";
import type { Source } from "../sources.ts";
import type { Result, Task } from "./task.ts";

export interface Outcome extends Result {
  /** For standard error. */
  readonly message?: string;
}

export interface Reading {
  readonly encoding: string | undefined;
  /** Whether output names its file. */
  readonly named: boolean;
}

const failure = (message: string): Outcome => ({ status: ExitStatus.Error, message, lines: [] });

/** Reads a page and does the task. A fault of the file's is an outcome like any other, so that the rest go on. */
export async function outcomeOf(task: Task, { file, problem }: Source, { encoding, named }: Reading): Promise<Outcome> {
  if (problem !== undefined) return failure(problem);
  try {
    const page = await readPage(file, encoding);
    return { ...(await task(page, named)), message: page.warning };
  } catch (error) {
    if (error instanceof UserError) return failure(error.message);
    throw error;
  }
}
