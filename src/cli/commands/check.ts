import { judge } from "../../testing/judge.ts";
import { lineOf } from "../../testing/places.ts";
import { ExitStatus, noteStatus, UserError } from "../failure.ts";
import { displayName, readFile, STANDARD_INPUT } from "../input.ts";
import { printLines } from "../output.ts";
import { type Page, readPages } from "../pages.ts";
import { decodeRules } from "../rules/decode.ts";
import { parseRules, type Rule } from "../rules/parse.ts";

/** A line for each broken rule, which starts as a compiler's do so that editors can link to the place. */
function* brokenRules({ file, document }: Page, rules: Rule[]): Generator<string> {
  for (const { locator, expected } of rules) {
    const { pass, element, explain } = judge(document, locator, expected);
    if (pass) continue;
    noteStatus(ExitStatus.Failed);
    const line = element ? lineOf(element) : null;
    const place = displayName(file) + (line === null ? "" : `:${line}`);
    const rule = `${JSON.stringify(locator)}: ${JSON.stringify(expected)}`;
    yield `${place}: breaks ${rule}. ${explain().replace(/[\r\n]+/g, " ")}`;
  }
}

export async function check(rulesFile: string, files: string[], { encoding }: { encoding?: string }): Promise<void> {
  if (rulesFile === STANDARD_INPUT && (files.length === 0 || files.includes(STANDARD_INPUT))) {
    throw new UserError("the rules and a page cannot both come from standard input. Name a file for one of them.");
  }
  const rules = await readFile(rulesFile, (bytes) => parseRules(decodeRules(bytes)));
  for await (const page of readPages(files, encoding)) await printLines(brokenRules(page, rules));
}
