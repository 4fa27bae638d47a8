import { basename } from "node:path";
import { afterAll, expect, test } from "vitest";
import { parseDocument } from "../../src/html/index.ts";
import { openChromium } from "../support/chromium.js";
import { dumpTree } from "../support/dump-tree.js";
import { outcome, parseInChromium } from "../support/html-outcome.js";
import { pagePaths, readPage } from "../support/pages.js";
import { seededRandom } from "../support/random.js";
import { randomContext, randomHtml } from "../support/random-html.js";

const XHTML = "http://www.w3.org/1999/xhtml";

const chromium = await openChromium();
afterAll(chromium.close);
await chromium.page.evaluate(`window.outcomeOf = (input) => (${outcome})(${parseInChromium}, ${dumpTree}, input); 0`);

async function differing(inputs) {
  const answers = await chromium.page.evaluate(
    (json) => JSON.stringify(JSON.parse(json).map(window.outcomeOf)),
    JSON.stringify(inputs),
  );
  return JSON.parse(answers)
    .map((theirs, index) => ({ input: inputs[index], ours: outcome(parseDocument, dumpTree, inputs[index]), theirs }))
    .filter(({ ours, theirs }) => ours !== theirs);
}

const documents = (...inputs) => inputs.map((html) => ({ html }));

test("all 258 real pages give Chromium's tree, node for node, and its markup", { timeout: 600_000 }, async () => {
  expect(pagePaths).toHaveLength(258);
  const wrong = [];
  for (const path of pagePaths) {
    if ((await differing(documents(readPage(path)))).length > 0) wrong.push(basename(path));
  }
  expect(wrong).toEqual([]);
});

test("random tag soup gives Chromium's tree as a document", async () => {
  const random = seededRandom(1);
  const inputs = documents(...Array.from({ length: 4000 }, () => randomHtml(random, 40)));
  expect((await differing(inputs)).slice(0, 3)).toEqual([]);
});

test("random tag soup gives Chromium's tree as a fragment", async () => {
  const random = seededRandom(2);
  const inputs = Array.from({ length: 3000 }, () => ({ html: randomHtml(random), context: randomContext(random) }));
  // The two cases in which the manual says that we follow the standard instead.
  const isKnown = ({ html, context: [, name] }) =>
    (name === "select" && /<input/i.test(html)) || (/^(title|textarea)$/.test(name) && html.includes("\0"));
  expect((await differing(inputs.filter((input) => !isKnown(input)))).slice(0, 3)).toEqual([]);
});

test("past 512 levels, nodes go where Chromium puts them", async () => {
  const tails = ["<br><!--c-->x<p>y", "<b><i>x</b>y</i>", "<table><tr><td>x</table>y", "<template><p>x</template>y"];
  const inputs = [508, 509, 510, 511, 512, 600].flatMap((depth) => tails.map((tail) => "<div>".repeat(depth) + tail));
  const wrong = await differing(documents(...inputs));
  expect(wrong.map(({ input }) => `${input.html.length}: ${input.html.slice(-40)}`)).toEqual([]);
});

test("<selectedcontent> mirrors the option that Chromium's does", async () => {
  const mirror = "<button><selectedcontent>old</selectedcontent></button>";
  const options = [
    "",
    "<option>a<b>c</b><option>d",
    "<option disabled>a<option>b",
    "<option selected>a<option selected>b<option>c",
    "<optgroup disabled><option>a</optgroup><div><option>b</div>",
    "<datalist><option>a</datalist><option>b",
    `<option>a${mirror}`,
  ];
  const inputs = ["", " multiple", " size=3"].flatMap((attribute) =>
    options.flatMap((list) => [
      `<select${attribute}>${mirror}${mirror}${list}`,
      `<select${attribute}>${list}</option>${mirror}`,
    ]),
  );
  expect(await differing(documents(...inputs))).toEqual([]);
});

test("declarative shadow roots attach where Chromium's do", async () => {
  const root = (attributes) => `<template shadowrootmode=${attributes}><slot></slot>in</template>`;
  const every =
    "open shadowrootserializable shadowrootclonable shadowrootdelegatesfocus shadowrootslotassignment=manual";
  const inputs = documents(
    `<div>${root("open")}out${root("open")}</div>`,
    `<my-card>${root("OPEN")}</my-card><a>${root("open")}</a><font-face>${root("open")}</font-face>`,
    `<p>${root("closed shadowrootserializable")}</p><p>${root("neither")}</p><p>${root(every)}</p>`,
    `${root("open")}<body>${root("open")}`,
    `<template><div>${root("open")}</div></template>`,
    `<div><template shadowrootmode=open><span>${root("open")}</span><tr><td>x`,
  );
  expect(await differing(inputs)).toEqual([]);
});

test("where Chromium departs from the standard, so do we", async () => {
  const inputs = documents(
    "<em><search></em>x",
    "<p><b is=x-y>a</p>b",
    "<b is=x-y><i><b></i></b>x",
    "<template></template><i><frameset>",
    "\uFFFD<frameset>",
    "\0<title>a</title>",
    "<template><title></title><tr>",
    "<template><form><div></form>x",
    "<clippath><svg></clippath>x",
    "<template><tr><em></tr> ",
    "<p><b></p></body> ",
    "<p><b></p></html> x",
  );
  expect(await differing(inputs)).toEqual([]);
});

test("a template's content is never parsed in quirks mode", async () => {
  const inputs = ["template", "div"].map((name) => ({ html: "<p><table>", context: [XHTML, name], quirks: true }));
  expect(await differing(inputs)).toEqual([]);
});

test("<selectedcontent> overlooks foreign options, and outside a document waits for an option to end", async () => {
  const inputs = [
    "<select><selectedcontent><svg><option>",
    "<select><option>a</option><selectedcontent>b",
    "<select><selectedcontent><option>a</option>b",
  ].flatMap((html) => [{ html }, { html: `<template>${html}` }, { html, context: [XHTML, "div"] }]);
  expect(await differing(inputs)).toEqual([]);
});

test("with scripting on, <noscript> is parsed and written as in a live page", async () => {
  const html = "<noscript><p>a &amp; b</p></noscript><p>c";
  const theirs = await chromium.page.evaluate((markup) => {
    document.body.innerHTML = markup;
    return [document.body.firstChild.textContent, document.body.innerHTML];
  }, html);
  const { body } = parseDocument(`<body>${html}`, { scripting: true });
  expect([body.firstChild.textContent, body.innerHTML]).toEqual(theirs);
});
