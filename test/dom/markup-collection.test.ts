import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { openChromium } from "../support/chromium.js";

const { page, close } = await openChromium();
afterAll(close);

test("listeners on the window and the document last as long as their element, and do not keep it alive", async () => {
  const options = { entryPoints: ["src/dom/markup/index.ts"], bundle: true, write: false, globalName: "dom" };
  await page.addScriptTag({ content: buildSync(options).outputFiles[0].text });
  await page.evaluate(`{
    window.heard = [];
    customElements.define("x-menu", class extends HTMLElement {
      constructor() {
        super();
        this.unbind = dom.upgrade(this, "<p #p @ping.window=hear @ping.document=hear @ping.away=hear></p>");
      }
      hear() { heard.push(this.id); }
    });
    document.body.innerHTML = "<x-menu id=kept></x-menu><x-menu id=removed></x-menu><p id=plain @ping.window=hear>";
    dom.bindEventListeners(plain, { element: plain, hear() { heard.push(this.element.id); } });
    window.gone = ["removed", "plain"].map((id) => new WeakRef(document.getElementById(id)));
    gone.forEach((reference) => reference.deref().remove());
  }`);

  const session = await page.context().newCDPSession(page);
  const afterCollecting = (expression: string) => async () => {
    await session.send("HeapProfiler.collectGarbage");
    const { result } = await session.send("Runtime.evaluate", { expression, includeCommandLineAPI: true });
    return result.value;
  };
  const patiently = { timeout: 60_000 };
  await expect.poll(afterCollecting("gone.every((reference) => !reference.deref())"), patiently).toBe(true);
  // Only the kept element's .window and .away are left.
  await expect.poll(afterCollecting("getEventListeners(window).ping.length"), patiently).toBe(2);
  expect(await page.evaluate('dom.dispatch(document.body, "ping"), heard')).toEqual(["kept", "kept", "kept"]);
});
