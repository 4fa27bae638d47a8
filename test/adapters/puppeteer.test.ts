import { build } from "esbuild";
import { type Page, Puppeteer } from "puppeteer-core";
import { queryHandler } from "tagwright/puppeteer";
import { beforeAll, expect, test } from "vitest";
import { escapeReplacementPatterns } from "../../scripts/page-engine.js";
import { CASES, GLOBALS, idsOf, openWithPuppeteer, PAGE } from "./playwright-and-puppeteer.ts";

let page: Page;

beforeAll(async () => {
  Puppeteer.registerCustomQueryHandler("role", queryHandler);
  const chromium = await openWithPuppeteer();
  page = chromium.page;
  await page.setContent(PAGE);
  return chromium.close;
});

test.each(CASES)("under a strict CSP, %s finds %j", async (selector, ids) => {
  expect(await page.$$eval(`role/${selector}`, idsOf)).toEqual(ids);
  const first = await page.$(`role/${selector}`);
  expect(await first?.evaluate(({ id }) => id)).toBe(ids[0]);
});

test.each(['role=button[name="Save"]', 'form ::-p-role(button[name="Save"])', "role/form >> role=button"])(
  "%s reaches the handler",
  async (selector) => {
    expect(await page.$eval(selector, ({ id }) => id)).toBe("save");
  },
);

test("it searches inside elements, shadow hosts and frames", async () => {
  expect(await (await page.$("form"))?.$$eval("role/button", idsOf)).toEqual(["save", "price"]);
  expect(await (await page.$("x-card"))?.$$eval("role/button", idsOf)).toEqual(["pay"]);
  expect(await page.frames()[1].$$eval("role/button", idsOf)).toEqual(["framed"]);
});

test("waiting for a selector ends when its element appears", async () => {
  const waiting = page.waitForSelector("role/alert");
  await page.evaluate(() => document.body.appendChild(document.createElement("p")).setAttribute("role", "alert"));
  expect(await waiting).not.toBeNull();
});

test("an invalid selector is rejected with its position", async () => {
  await expect(page.$("role/button[nmae]")).rejects.toThrow(/not an attribute.*\^/s);
});

test("the handler builds its engine once, and adds nothing to the page's globals", async () => {
  const before = await page.evaluate(GLOBALS);
  const isKept = await page.evaluate(`((find) => {
    find(document, "button");
    const { engine } = find;
    find(document, "link");
    return engine !== undefined && find.engine === engine;
  })(${queryHandler.queryAll})`);
  expect(isKept).toBe(true);
  expect(await page.evaluate(GLOBALS)).toEqual(before);
});

test("the handler's text survives String.prototype.replace", () => {
  for (const text of Object.values(queryHandler).map(String)) expect("x".replace(/x/g, text) === text).toBe(true);
});

test("code means the same once its replacement patterns are escaped", () => {
  const code = String.raw`(($, $$) => [$&&$$, "$&$'\\$$", '$', /\$$/.test("$"), /[$&]/.test("$"), ${"`$${$}$`"}])(1, 2)`;
  const run = (text: string): unknown => new Function(`return ${text}`)();
  expect(run("x".replace(/x/, escapeReplacementPatterns(code)))).toEqual(run(code));
});

test("the handler works after a user's bundler has rewritten it", async () => {
  const { outputFiles } = await build({
    stdin: { contents: 'export * from "tagwright/puppeteer"', resolveDir: "." },
    bundle: true,
    minify: true,
    keepNames: true,
    target: "es2017",
    globalName: "bundled",
    write: false,
  });
  Puppeteer.registerCustomQueryHandler(
    "bundled",
    new Function(`${outputFiles[0].text}; return bundled`)().queryHandler,
  );
  expect(await page.$$eval('bundled/button[name="Pay"]', idsOf)).toEqual(["pay"]);
});
