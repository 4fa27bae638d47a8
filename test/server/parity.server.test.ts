// The same bundle of components, with Lit's browser build, renders the same markup on the server and live in Chromium.
import { runInThisContext } from "node:vm";
import { afterAll, expect, test } from "vitest";
import { renderToString } from "../../src/server/index.ts";
import { openChromium } from "../support/chromium.js";
import { bundleExpression } from "../support/role-engine.js";
import { OWN_CASES, SHOELACE_CASES } from "./parity/cases.js";

const bundle = bundleExpression(
  'import "./test/server/parity/components.js"; import "./test/server/parity/shoelace.js"; export {};',
);
runInThisContext(bundle);

/** Runs in the page. A browser shows neither closed roots nor the text of a sheet, so those are noted as they are made. */
function prepare() {
  const [roots, texts] = [[], new WeakMap()];
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (init) {
    return roots[roots.push(attachShadow.call(this, init)) - 1];
  };
  const { replaceSync } = CSSStyleSheet.prototype;
  CSSStyleSheet.prototype.replaceSync = function (text) {
    texts.set(this, text);
    replaceSync.call(this, text);
  };
  window.renderLive = async (html) => {
    roots.length = 0;
    document.body.innerHTML = html;
    for (let round = 0; round < 3; round++) await new Promise((resolve) => setTimeout(resolve));
    for (const root of roots) {
      for (const sheet of root.adoptedStyleSheets) {
        root.append(Object.assign(document.createElement("style"), { textContent: texts.get(sheet) }));
      }
    }
    return document.body.getHTML({ shadowRoots: roots });
  };
}

const { page, close } = await openChromium({ locale: "en-US" });
afterAll(close);
await page.setContent("<!doctype html>");
await page.evaluate(prepare);
await page.evaluate(`${bundle}, 0`);

/** Lit's markers hold a random number. A line for each tag makes a difference readable. */
const comparable = (html) => html.replace(/lit\$\d+\$/g, "lit").split(/(?=<)/);

test.each([...OWN_CASES, ...SHOELACE_CASES])("%s", async (html) => {
  const live = await page.evaluate((markup) => window.renderLive(markup), html);
  // Two sides on which nothing ran would agree too.
  expect(live.length).toBeGreaterThan(html.length);
  expect(comparable(await renderToString(html))).toEqual(comparable(live));
});
