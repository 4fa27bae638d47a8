import { getSystemErrorMap } from "node:util";

/** As grep's. */
export const ExitStatus = { Found: 0, NotFound: 1, Failed: 1, Error: 2 } as const;

/** Sets the exit status, unless there has been an error. Done on the way: a closed pipe can end the run at any write. */
export function noteStatus(status: number): void {
  if (process.exitCode !== ExitStatus.Error) process.exitCode = status;
}

/** Something that the user can put right. It is shown as a message, with no stack trace. */
export class UserError extends Error {}

/** The system's words for a failed call, such as "permission denied"; `undefined` for any other error. */
export function systemReason(error: unknown): string | undefined {
  if (!(error instanceof Error && "errno" in error && typeof error.errno === "number")) return undefined;
  return getSystemErrorMap().get(error.errno)?.[1] ?? error.message;
}
