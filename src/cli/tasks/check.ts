import { judge, type Verdict } from "../../testing/judge.ts";
import { lineOf } from "../../testing/line-numbers.ts";
import { MOST_LISTED } from "../../testing/places.ts";
import { ExitStatus } from "../failure.ts";
import { displayName } from "../input.ts";
import type { Rule } from "../rules/parse.ts";
import type { Task } from "./task.ts";

export interface CheckJob {
  command: "check";
  rulesFile: string;
  rules: Rule[];
}

/** An explanation names only the first few elements, and whoever mends the page needs them all. */
function everyLine({ culprits = [] }: Verdict): string {
  if (culprits.length <= MOST_LISTED) return "";
  const lines = new Set(culprits.map(lineOf).filter((line) => line !== null));
  return ` All lines: ${[...lines].join(", ")}.`;
}

function quotedCountHint(text: string): string {
  return /^\d+$/.test(text) ? " For a count, leave out the quotes." : "";
}

/** Gives a line for each broken rule, which starts as a compiler's do so that editors can link to the place. */
export function checkTask({ rulesFile, rules }: CheckJob): Task {
  return ({ file, document }) => {
    const lines = rules.flatMap(({ locator, expected, line: ruleLine }) => {
      const verdict = judge(document, locator, expected);
      if (verdict.pass) return [];
      const line = verdict.element ? lineOf(verdict.element) : null;
      const place = displayName(file) + (line === null ? "" : `:${line}`);
      const rule = `${JSON.stringify(locator)}: ${JSON.stringify(expected)} (${displayName(rulesFile)}:${ruleLine})`;
      const notes = everyLine(verdict) + (typeof expected === "string" ? quotedCountHint(expected) : "");
      return `${place}: breaks ${rule}. ${verdict.explain().replace(/[\r\n]+/g, " ")}${notes}`;
    });
    return { status: lines.length > 0 ? ExitStatus.Failed : undefined, lines };
  };
}
