import { type Page, selectors } from "playwright-core";
import { selectorScript } from "tagwright/playwright";
import { beforeAll, describe, expect, test } from "vitest";
import { openChromium } from "../support/chromium.js";
import { CASES, GLOBALS, idsOf, PAGE } from "./playwright-and-puppeteer.ts";

let page: Page;

beforeAll(async () => {
  await selectors.register("tagwright", selectorScript);
  await selectors.register("isolated", selectorScript, { contentScript: true });
  const chromium = await openChromium();
  page = chromium.page;
  await page.setContent(PAGE);
  return chromium.close;
});

describe.each(["tagwright", "isolated"])("registered as %s, under a strict CSP", (engine) => {
  test.each(CASES)("%s finds %j", async (selector, ids) => {
    expect(await page.locator(`${engine}=${selector}`).evaluateAll(idsOf)).toEqual(ids);
  });

  test("actions work on what it finds", async () => {
    await page.locator(`${engine}=textbox[name="Email"]`).fill(engine);
    expect(await page.inputValue("#email")).toBe(engine);
  });

  test("it searches inside other locators, shadow hosts and frames", async () => {
    expect(await page.locator(`form >> ${engine}=button`).count()).toBe(2);
    expect(await page.locator("x-card").locator(`${engine}=button`).getAttribute("id")).toBe("pay");
    expect(await page.frameLocator("iframe").locator(`${engine}=button`).getAttribute("id")).toBe("framed");
  });

  test("a chain goes on after a lone quote in a regular expression", async () => {
    const links = page.locator(`${engine}=link[name=/it's/i]`);
    expect(await links.first().getAttribute("id")).toBe("first");
    expect(await links.last().getAttribute("id")).toBe("second");
    expect(await links.locator("b").getAttribute("id")).toBe("bold");
    expect(await links.locator(`${engine}=generic`).getAttribute("id")).toBe("bold");
  });

  test("where such a chain needs Playwright itself, the error gives a fix that works", async () => {
    const chain = (name: string) => page.locator(`${engine}=link[name=${name}]`).filter({ hasText: "now" });
    await expect(chain("/it's/i").count()).rejects.toThrow("Put a backslash before that quote");
    expect(await chain(String.raw`/it\'s/i`).count()).toBe(1);
  });

  test("an invalid selector is rejected with its position", async () => {
    await expect(page.locator(`${engine}=button[nmae]`).count()).rejects.toThrow(/not an attribute.*\^/s);
  });
});

test("the script adds nothing to the page's globals", async () => {
  const before = await page.evaluate(GLOBALS);
  await page.evaluate(`void ${selectorScript.content}.queryAll(document, "button")`);
  expect(await page.evaluate(GLOBALS)).toEqual(before);
});

test("in a content script, it is safe from a page that breaks the DOM's methods", async () => {
  const other = await page.context().newPage();
  await other.setContent("<button>Go</button><script>Element.prototype.getAttribute = null</script>");
  expect(await other.locator('isolated=button[name="Go"]').count()).toBe(1);
});
