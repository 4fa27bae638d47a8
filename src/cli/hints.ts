// What the user probably meant, for slips that would otherwise get a true but unhelpful answer.
import { existsSync } from "node:fs";
import type { Command } from "commander";
import { printMessage } from "./output.ts";

/** By the look of a name that no file has. */
const MISSING_FILE_HINTS: readonly [RegExp, string][] = [
  [/^file:\/\//i, "Give its path, without file://."],
  [/^[–—−]/, "An option starts with two plain hyphens: --."],
  [/[*?]/, "The shell did not expand this pattern. A folder stands for all of its pages."],
  [/\ufffd/, "If its name is not UTF-8, name its folder instead."],
];

export function hintForMissingFile(file: string): string | undefined {
  return MISSING_FILE_HINTS.find(([pattern]) => pattern.test(file))?.[1];
}

/** `page.html` is valid CSS, so a forgotten or misplaced locator would only find nothing. */
export function warnIfLocatorIsFile(locator: string): void {
  // Not any name that exists: `main` and `.next` are common as selectors and as folders.
  if (/\w\.x?html?$|\//i.test(locator) && existsSync(locator)) {
    printMessage(`${locator} is a file's name, but was taken as the locator. The locator comes first, then the files.`);
  }
}

const flagsOf = (command: Command): string[] =>
  command
    .createHelp()
    .visibleOptions(command)
    .flatMap(({ long }) => long ?? []);

/** A line to add to Commander's error. It knows misspelt flags, but not shortened or misplaced ones. */
export function hintForUnknownFlag(error: string, command: Command): string {
  const word = /unknown option '-+([\w-]+)/.exec(error)?.[1];
  if (word === undefined || error.includes("Did you mean")) return "";
  const meant = (each: Command): string[] => flagsOf(each).filter((flag) => flag.startsWith(`--${word.toLowerCase()}`));
  if (meant(command).length > 0) return `(Did you mean ${meant(command).join(" or ")}?)\n`;
  const owners = (command.parent ?? command).commands.filter((each) => meant(each).length > 0);
  if (owners.length === 0) return "";
  return `(${meant(owners[0])[0]} goes after the command ${owners.map((each) => each.name()).join(" or ")}.)\n`;
}
