import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { openChromium } from "./support/chromium.js";

const pages = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith(".md"),
);

const examples = pages.flatMap((page) =>
  [...readFileSync(page, "utf8").matchAll(/^```js\n([\s\S]*?)^```/gm)].map(([, code], index) => ({
    name: `${page}, example ${index + 1}`,
    code,
  })),
);

/** What an example says it prints: the comment after each `console.log`, and comment lines right below that. */
function promisedOutput(code) {
  const promises = [...code.matchAll(/console\.log\(.*?\);(?: \/\/ (.*))?((?:\n *\/\/ .*)*)/g)];
  return promises.flatMap(([, beside, below]) => [beside ?? [], below.split(/\n *\/\/ /).slice(1)].flat());
}

const isForPage = ({ code }) => code.startsWith("// In a page");

test.each(examples.filter((example) => !isForPage(example)))("$name prints what it says", ({ code }) => {
  const type = code.includes("require(") ? "commonjs" : "module";
  const output = execFileSync(process.execPath, [`--input-type=${type}`], { input: code, encoding: "utf8" });
  expect(output.trimEnd().split("\n")).toEqual(promisedOutput(code));
});

const chromium = await openChromium();
afterAll(chromium.close);

test.each(examples.filter(isForPage))("$name prints what it says, in Chromium", async ({ code }) => {
  const stdin = { contents: code, resolveDir: process.cwd() };
  const [{ text }] = buildSync({ stdin, bundle: true, write: false, format: "esm" }).outputFiles;
  const page = await chromium.page.context().newPage();
  const output = [];
  page.on("pageerror", (error) => output.push(String(error)));
  await page.setContent("<!doctype html>");
  const run = `(async () => {
    const lines = [];
    console.log = (...values) => lines.push(values.join(" "));
    await (async () => {"use strict"; ${text}})();
    return lines;
  })()`;
  output.push(...(await page.evaluate(run)));
  await page.close();
  expect(output).toEqual(promisedOutput(code));
});
