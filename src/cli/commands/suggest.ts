import { getLocators } from "../../selector/generate/locators.ts";
import { ExitStatus, noteStatus } from "../failure.ts";
import { loadFinder } from "../finder.ts";
import { warnIfLocatorIsFile } from "../hints.ts";
import { displayName } from "../input.ts";
import { printLines, printMessage } from "../output.ts";
import { listInputs } from "../sources.ts";
import { outcomeOf } from "../tasks/outcome.ts";
import type { Task } from "../tasks/task.ts";

export async function suggest(
  locator: string,
  file: string | undefined,
  { encoding }: { encoding?: string },
): Promise<void> {
  warnIfLocatorIsFile(locator);
  const find = await loadFinder(locator);
  const task: Task = ({ document }) => {
    const [first] = find(document);
    return first === undefined ? { lines: [] } : { status: ExitStatus.Found, lines: getLocators(first) };
  };
  noteStatus(ExitStatus.NotFound);

  const { sources, several } = listInputs(file === undefined ? [] : [file]);
  for (const source of sources) {
    const { status, message, lines } = await outcomeOf(task, source, { encoding, named: several });
    if (status !== undefined) noteStatus(status);
    if (message !== undefined) printMessage(message);
    if (status !== ExitStatus.Found) continue;
    // Not on standard output, where every line is a locator.
    if (several) printMessage(`the first match is in ${displayName(source.file)}`);
    return printLines(lines);
  }
}
