import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { openChromium } from "../support/chromium.js";

const { page, close } = await openChromium();
afterAll(close);

test("a removed element and its custom attribute are collected, while those in the page live on", async () => {
  const options = { entryPoints: ["src/attribute/index.ts"], bundle: true, write: false, globalName: "attribute" };
  await page.addScriptTag({ content: buildSync(options).outputFiles[0].text });
  await page.evaluate(`{
    window.references = [];
    document.body.innerHTML = "<p x-a=kept></p><div><p x-a=removed></p></div>";
    attribute.customAttributes.define("x-a", class {
      connectedCallback() { references.push(new WeakRef(this), new WeakRef(this.ownerElement)); }
    });
    document.body.lastChild.remove();
  }`);

  const session = await page.context().newCDPSession(page);
  const alive = async () => {
    await session.send("HeapProfiler.collectGarbage");
    return page.evaluate("references.map((reference) => !!reference.deref())");
  };
  await expect.poll(alive, { timeout: 60_000 }).toEqual([true, true, false, false]);
});
