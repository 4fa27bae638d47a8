// What a command does to one page. The same code runs on the main thread and in workers, so their results agree.
import type { Page } from "../input.ts";

export interface Result {
  /** The exit status that this page calls for, if it has a say. */
  readonly status?: number;
  readonly lines: Iterable<string>;
}

/** `named` asks for output that says which file it is about. */
export type Task = (page: Page, named: boolean) => Result | Promise<Result>;
