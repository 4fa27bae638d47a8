// The ways in which a page loads the package with no bundler and no import map.
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { afterAll, beforeEach, expect, test } from "vitest";
import { BROWSER_FOLDER, PAGE_ENTRIES } from "../../scripts/browser-builds.js";
import { openChromium } from "../support/chromium.js";

const ORIGIN = "http://site.invalid";
const { page, close } = await openChromium();
afterAll(close);

let requested: string[];
await page.context().route(`${ORIGIN}/*`, (route) => {
  const name = basename(new URL(route.request().url()).pathname);
  if (name === "") return route.fulfill({ contentType: "text/html", body: "<!doctype html><button id=go>Go</button>" });
  requested.push(name);
  return route.fulfill({ path: join(BROWSER_FOLDER, name) });
});
beforeEach(async () => {
  requested = [];
  await page.goto(ORIGIN);
});

test.each(PAGE_ENTRIES)("%s.js is a module that needs no other file, with the exports of its entry", async (entry) => {
  const names = await page.evaluate(`import("/${entry}.js").then(Object.keys)`);
  expect([names.sort(), requested]).toEqual([Object.keys(await import(`tagwright/${entry}`)).sort(), [`${entry}.js`]]);
});

test("parts from separate files work together", async () => {
  const run = `(async () => {
    const [{ raw }, { Component }, { get }] = await Promise.all(["dom", "element", "role"].map((name) => import("/" + name + ".js")));
    customElements.define("x-a", class extends Component { render() { return ["h1", raw("<i>Hi</i>")]; } });
    await document.body.appendChild(document.createElement("x-a")).updateComplete;
    return get(document, "heading").innerHTML;
  })()`;
  expect(await page.evaluate(run)).toBe("<i>Hi</i>");
});

test("the classic script defines one global, and extends nothing", async () => {
  await page.evaluate("void (window.before = [window, Element.prototype].map(Object.getOwnPropertyNames).flat())");
  await page.addScriptTag({ url: "/tagwright.js" });
  const added =
    "[window, Element.prototype].map(Object.getOwnPropertyNames).flat().filter((name) => !before.includes(name))";
  expect(await page.evaluate(added)).toEqual(["tagwright"]);
  expect(
    await page.evaluate(
      "[tagwright.selector.getSelector(go), tagwright.dom.$.b(1).innerHTML, Object.keys(tagwright).length]",
    ),
  ).toEqual(["#go", "1", PAGE_ENTRIES.length]);
});

test("the classic script is an AMD module under RequireJS", async () => {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("requirejs/require.js") });
  const run = `new Promise((resolve, reject) => require(["tagwright"], ({ selector }) => resolve([selector.getSelector(go), typeof tagwright]), reject))`;
  expect(await page.evaluate(run)).toEqual(["#go", "undefined"]);
});

test("tagwright/html runs in a Web Worker, legacy encodings included", async () => {
  const worker = `import { parseDocument } from "${ORIGIN}/html.js";
    const bytes = Uint8Array.from("<meta charset=gbk><p>\\xc4\\xe3", (character) => character.charCodeAt(0));
    postMessage(parseDocument(bytes).querySelector("body > p").textContent);`;
  const run = (source) =>
    new Promise((resolve, reject) => {
      const address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
      Object.assign(new Worker(address, { type: "module" }), {
        onmessage: ({ data }) => resolve(data),
        onerror: reject,
      });
    });
  expect(await page.evaluate(run, worker)).toBe("你");
});
