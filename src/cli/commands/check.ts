import { UserError } from "../failure.ts";
import { readFile, STANDARD_INPUT } from "../input.ts";
import { decodeRules } from "../rules/decode.ts";
import { parseRules } from "../rules/parse.ts";
import { type RunOptions, runJob } from "../run.ts";

export async function check(rulesFile: string, files: string[], options: RunOptions): Promise<void> {
  if (rulesFile === STANDARD_INPUT && (files.length === 0 || files.includes(STANDARD_INPUT))) {
    throw new UserError("the rules and a page cannot both come from standard input. Name a file for one of them.");
  }
  const rules = await readFile(rulesFile, (bytes) => parseRules(decodeRules(bytes)));
  await runJob({ command: "check", rulesFile, rules }, files, options);
}
