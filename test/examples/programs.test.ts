import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { type Route, selectors } from "playwright-core";
import { selectorScript } from "tagwright/playwright";
import { expect, test } from "vitest";
import { folderWith } from "../cli/command.ts";
import { openChromium } from "../support/chromium.js";
import { serve } from "../support/serve.js";

const PATIENTLY = { timeout: 20_000 };

test("the to-do application is served rendered, and the browser takes it over", async ({ onTestFinished }) => {
  await selectors.register("tagwright", selectorScript);
  const { address, stop } = await serve("examples/todo/server.js");
  onTestFinished(stop);
  const { page, close } = await openChromium({}, address);
  onTestFinished(close);
  const find = (selector) => page.locator(`tagwright=${selector}`);
  // The script is held back, so that the first steps meet the server's markup alone.
  let hold: (route: Route) => void;
  const script = new Promise<Route>((resolve) => {
    hold = resolve;
  });
  await page.route("**/browser.js", (route) => hold(route));
  await page.goto(address, { waitUntil: "commit" });

  await find('textbox[name="New task"]').fill("Typed early");
  const ticked = await find('checkbox[name="Buy tea"][checked]').elementHandle();
  await (await script).continue();
  await expect.poll(() => page.title(), PATIENTLY).toBe("To do (1)");
  await page.keyboard.press("Enter");
  await expect.poll(() => page.title(), PATIENTLY).toBe("To do (2)");
  await find('checkbox[name="Typed early"]').click();
  await find("button[name=/remove bake/i]").click();
  await expect.poll(() => find("status").textContent(), PATIENTLY).toBe("0 left");
  expect(await ticked.evaluate((box) => box.isConnected)).toBe(true);
});

test("the scraper finds what it learned after a redesign, and says what is gone", () => {
  const store = join(folderWith({}), "locators.json");
  const scrape = (...args) =>
    execFileSync(process.execPath, ["examples/scraper/scrape.js", ...args], { encoding: "utf8" });
  const fields = ["offer=.offer", "kokoro=role=link[name=/kokoro/i]", "middlemarch=role=link[name=/middlemarch/i]"];
  expect(scrape("learn", "examples/bookshop.html", store, ...fields)).toContain(
    "kokoro: Kokoro\nmiddlemarch: Middlemarch\n",
  );
  expect(scrape("read", "examples/scraper/redesigned.html", store).split("\n")).toEqual([
    "offer: Free postage on three books or more",
    "kokoro: Kokoro, second printing",
    "middlemarch: (no longer on the page)",
    "",
  ]);
});
