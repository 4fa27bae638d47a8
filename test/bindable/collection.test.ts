import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { openChromium } from "../support/chromium.js";

const { page, close } = await openChromium();
afterAll(close);

test("a binding that waits for a connection does not keep its element alive", async () => {
  const options = { entryPoints: ["src/bindable/index.ts"], bundle: true, write: false, globalName: "bindable" };
  await page.addScriptTag({ content: buildSync(options).outputFiles[0].text });
  await page.evaluate(`{
    customElements.define("x-source", class extends HTMLElement {
      static wcBindable = { protocol: "wc-bindable", version: 1, properties: [{ name: "id", event: "id-changed" }] };
    });
    window.reference = new WeakRef(document.createElement("x-source"));
    void bindable.bind(reference.deref(), () => {}, { syncOn: "connect" });
  }`);

  const session = await page.context().newCDPSession(page);
  const isAlive = async () => {
    await session.send("HeapProfiler.collectGarbage");
    return page.evaluate("!!reference.deref()");
  };
  await expect.poll(isAlive, { timeout: 60_000 }).toBe(false);
});
