import { selectors } from "playwright-core";
import { Puppeteer } from "puppeteer-core";
import * as forPlaywright from "tagwright/playwright";
import * as forPuppeteer from "tagwright/puppeteer";
import { afterAll, expect, test } from "vitest";
import { openChromium } from "../support/chromium.js";
import { openWithPuppeteer } from "./playwright-and-puppeteer.ts";

const PAGE = `<!doctype html><meta http-equiv=Content-Security-Policy content="script-src 'none'">
  <button>Save file</button><button>It's "a/b" >> $& c</button><button class=twin>Go</button><button>Go</button>
  <p data-testid=note></p><div id="1 a"></div><span class="md:w-[2px]"></span><span></span>
  <x-card><template shadowrootmode=open>
    <p data-testid=note></p><button class=twin>Go</button><span></span><span></span><b><span></span></b>
  </template></x-card>`;

await selectors.register("tagwright", forPlaywright.selectorScript);
Puppeteer.registerCustomQueryHandler("role", forPuppeteer.queryHandler);
const [playwright, puppeteer] = [await openChromium(), await openWithPuppeteer()];
afterAll(() => Promise.all([playwright.close(), puppeteer.close()]));
await playwright.page.setContent(PAGE);
await puppeteer.page.setContent(PAGE);

const SAVE = { type: "role", selector: "button[name=/save file/i]" };

test("in Playwright, it takes a locator, a handle or a promise of one", async () => {
  const { page } = playwright;
  for (const given of [page.locator("button").first(), await page.$("button"), page.$("button")]) {
    expect(await forPlaywright.suggestSelector(given)).toEqual(SAVE);
  }
  await expect(forPlaywright.suggestSelector(page.$("table"))).rejects.toThrow("the query for it found nothing");
});

test("in Puppeteer, it takes a handle or a promise of one", async () => {
  const { page } = puppeteer;
  for (const given of [await page.$("button"), page.$("button")]) {
    expect(await forPuppeteer.suggestSelector(given)).toEqual(SAVE);
  }
  await expect(forPuppeteer.suggestSelector(page.$("table"))).rejects.toThrow("the query for it found nothing");
});

test.each([
  ["Playwright", forPlaywright, playwright.page, "tagwright=", "body *"],
  ["Puppeteer", forPuppeteer, puppeteer.page, "role/", "pierce/:not(html, head, meta, body)"],
])("%s finds each element alone by what is suggested for it", async (_, { suggestSelector }, page, prefix, every) => {
  const elements = await page.$$(every);
  expect(elements).toHaveLength(15);
  for (const element of elements) {
    const { type, selector } = await suggestSelector(element);
    const found = await page.$$(type === "role" ? prefix + selector : selector);
    expect(found, selector).toHaveLength(1);
    expect(await element.evaluate((one, other) => one === other, found[0]), selector).toBe(true);
  }
  const loose = await suggestSelector(page.$("button.twin"), { strict: false });
  expect(loose).toEqual({ type: "role", selector: "button[name=/go/i]" });
});
