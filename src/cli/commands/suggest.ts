import { getLocators } from "../../selector/generate/locators.ts";
import { ExitStatus, noteStatus } from "../failure.ts";
import { loadFinder } from "../finder.ts";
import { printLines } from "../output.ts";
import { readPages } from "../pages.ts";

export async function suggest(
  locator: string,
  file: string | undefined,
  options: { encoding?: string },
): Promise<void> {
  const find = await loadFinder(locator);
  noteStatus(ExitStatus.NotFound);
  for await (const { document } of readPages(file === undefined ? [] : [file], options.encoding)) {
    const [first] = find(document);
    if (first === undefined) return;
    noteStatus(ExitStatus.Found);
    await printLines(getLocators(first));
  }
}
