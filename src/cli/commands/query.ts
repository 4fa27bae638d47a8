import { ExitStatus, noteStatus } from "../failure.ts";
import { loadFinder } from "../finder.ts";
import { type Format, formatMatches, loadFormatter } from "../formats.ts";
import { displayName } from "../input.ts";
import { printLines } from "../output.ts";
import { readPages } from "../pages.ts";

interface QueryOptions extends Format {
  count?: boolean;
  base?: string;
  encoding?: string;
}

export async function query(locator: string, files: string[], options: QueryOptions): Promise<void> {
  const find = await loadFinder(locator);
  const { attribute, base, count, encoding } = options;
  noteStatus(ExitStatus.NotFound);

  for await (const page of readPages(files, encoding)) {
    let matches = find(page.document);
    if (attribute !== undefined) matches = matches.filter((element) => element.hasAttribute(attribute));
    if (matches.length > 0) noteStatus(ExitStatus.Found);

    if (count) {
      await printLines([files.length > 1 ? `${displayName(page.file)}:${matches.length}` : `${matches.length}`]);
    } else if (matches.length > 0) {
      // After matching, so that a selector sees addresses as the page has them.
      if (base !== undefined) (await import("../absolute-links.ts")).makeLinksAbsolute(page.document, base);
      await printLines(formatMatches(matches, await loadFormatter(page, options)));
    }
  }
}
