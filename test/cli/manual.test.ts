// Runs each `$ tagwright …` in the manual's console blocks, and compares its output with the lines below it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.js";
import { tagwright } from "./command.ts";

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];

function examplesIn(page: string): { page: string; line: string; output: string }[] {
  const blocks = readFileSync(join(root, page), "utf8").matchAll(/^```console\n(.*?)^```$/gms);
  return [...blocks].flatMap(([, block]) =>
    block
      .split(/^\$ /m)
      .slice(1)
      .map((example) => {
        const [line, ...output] = example.split("\n");
        return { page, line, output: output.join("\n") };
      }),
  );
}

/** Splits on spaces and removes quotes, which is all the shell syntax that an example may use. */
function wordsOf(line: string): string[] {
  return [...line.matchAll(/'([^']*)'|"([^"]*)"|(\S+)/g)].map(([, single, double, bare]) => single ?? double ?? bare);
}

const examples = pages.filter((page) => page.endsWith(".md")).flatMap(examplesIn);

test.each(examples)("$page is right about $line", ({ line, output }) => {
  const command = /^(?:(?:npx )?tagwright|npm start(?: -s| --silent)? --) (.*)/.exec(line);
  if (!command) throw new Error("A console block is for tagwright's commands. Put others in an sh block.");
  const { stdout, stderr } = tagwright(wordsOf(command[1]));
  // A blank line may separate one example from the next.
  expect((stdout + stderr).trimEnd()).toBe(output.trimEnd());
});
