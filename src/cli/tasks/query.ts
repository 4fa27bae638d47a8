import { ExitStatus } from "../failure.ts";
import { loadFinder } from "../finder.ts";
import { type Format, formatMatches, loadFormatter } from "../formats.ts";
import { displayName } from "../input.ts";
import type { Task } from "./task.ts";

export interface QueryOptions extends Format {
  count?: boolean;
  base?: string;
}

export interface QueryJob {
  command: "query";
  locator: string;
  options: QueryOptions;
}

export async function queryTask({ locator, options }: QueryJob): Promise<Task> {
  const find = await loadFinder(locator);
  const { attribute, base, count } = options;
  return async (page, named) => {
    let matches = find(page.document);
    if (attribute !== undefined) matches = matches.filter((element) => element.hasAttribute(attribute));
    const status = matches.length > 0 ? ExitStatus.Found : undefined;

    if (count) return { status, lines: [named ? `${displayName(page.file)}:${matches.length}` : `${matches.length}`] };
    if (matches.length === 0) return { lines: [] };
    // After matching, so that a selector sees addresses as the page has them.
    if (base !== undefined) (await import("../absolute-links.ts")).makeLinksAbsolute(page.document, base);
    return { status, lines: formatMatches(matches, await loadFormatter(page, options)) };
  };
}
