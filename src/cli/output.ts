import { systemReason, UserError } from "./failure.ts";
import { escapeControls } from "./terminal.ts";

// A write for each line would cost a system call for each line.
const BATCH_LENGTH = 64 * 1024;

/** The reader has all that it wants, as `head` does. That ends the work, but it is no failure. */
export class ClosedPipe extends Error {}

function write(text: string): Promise<void> {
  // A pipe or a file gets the page's own characters, since there they are data.
  const shown = process.stdout.isTTY ? escapeControls(text) : text;
  return new Promise((resolve, reject) => {
    process.stdout.write(shown, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve();
      // A closed pipe has another name on Windows, and yet another if it is a socket.
      else if (["EPIPE", "EOF", "ECONNRESET"].includes(error.code ?? "")) reject(new ClosedPipe());
      else reject(new UserError(`cannot write the output: ${systemReason(error) ?? error.message}`));
    });
  });
}

/** Writes to standard output, taking lines no faster than the reader does, so that they never pile up in memory. */
export async function printLines(lines: Iterable<string>): Promise<void> {
  let batch = "";
  for (const line of lines) {
    batch += `${line}\n`;
    if (batch.length >= BATCH_LENGTH) {
      await write(batch);
      batch = "";
    }
  }
  if (batch !== "") await write(batch);
}

/** Writes an error or a hint to standard error. */
export function printMessage(message: string): void {
  process.stderr.write(`tagwright: ${escapeControls(message)}\n`);
}
