import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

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

test.each(examples)("$name prints what it says", ({ code }) => {
  const type = code.includes("require(") ? "commonjs" : "module";
  const output = execFileSync(process.execPath, [`--input-type=${type}`], { input: code, encoding: "utf8" });
  expect(output.trimEnd().split("\n")).toEqual(promisedOutput(code));
});
