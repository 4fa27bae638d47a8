// Compiles and runs the manual's `ts` blocks, which need a test runner or a browser, in a project such as a user has.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { binOf, root } from "../../scripts/project.js";
import { openWithPuppeteer } from "../adapters/playwright-and-puppeteer.ts";
import { openChromium } from "../support/chromium.js";

const FORM = `<form onsubmit="document.title = this.email.value; return false">
  <label>Email <input name=email></label> <button>Subscribe</button></form>`;

const project = mkdtempSync(join(tmpdir(), "tagwright-manual-"));
afterAll(() => rmSync(project, { recursive: true, force: true }));

writeFileSync(join(project, "package.json"), '{ "type": "module" }');
mkdirSync(join(project, "node_modules"));
symlinkSync(root, join(project, "node_modules", "tagwright"), "junction");
for (const name of ["@types", "expect", "playwright-core", "puppeteer-core", "vitest"]) {
  symlinkSync(join(root, "node_modules", name), join(project, "node_modules", name), "junction");
}

function saveExamples(page: string): string[] {
  const blocks = readFileSync(join(root, "docs", `${page}.md`), "utf8").matchAll(/^```ts\n(.*?)^```$/gms);
  return [...blocks].map(([, code], index) => {
    const file = join(project, `${page}-${index + 1}.ts`);
    writeFileSync(file, code);
    return file;
  });
}

const [playwrightExample, puppeteerExample, suggestingExample] = saveExamples("drivers");
// Their tests join this file's.
for (const example of saveExamples("testing")) await import(example);

test("the examples compile, results have their DOM's types, and wrong arguments are type errors", () => {
  copyFileSync(join(root, "test", "testing", "types.ts"), join(project, "types.ts"));
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "nodenext", types: ["node"] };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const { status, stdout } = spawnSync(process.execPath, [binOf("typescript", "tsc")], {
    cwd: project,
    encoding: "utf8",
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});

test.for([
  { driver: "Playwright", example: playwrightExample, open: openChromium },
  { driver: "Puppeteer", example: puppeteerExample, open: openWithPuppeteer },
])("the $driver example fills in a form and submits it", async ({ example, open }, { onTestFinished }) => {
  const { subscribe } = await import(example);
  const { page, close } = await open();
  onTestFinished(close);
  await page.setContent(FORM);
  await subscribe(page);
  expect(await page.title()).toBe("ada@example.com");
});

test("the example that suggests a selector gives one by role", async ({ onTestFinished }) => {
  const { selectorOfLast } = await import(suggestingExample);
  const { page, close } = await openChromium();
  onTestFinished(close);
  await page.setContent(FORM);
  expect(await selectorOfLast(page)).toBe("tagwright=button[name=/subscribe/i]");
});
