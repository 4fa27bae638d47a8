import { JSDOM, VirtualConsole } from "jsdom";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parseDocument } from "../../src/html/index.ts";
import { pagePaths, readPage } from "../support/pages.js";
import { CASES, CASES_BEYOND_JSDOM, randomPage, SHADOW_CASES } from "./support/cascade-cases.ts";
import { openStyleOracle, type StyleOracle } from "./support/cascade-oracle.ts";

/** Set STYLE_ROUNDS for a longer run: each round has new seeds and other real pages. */
const ROUNDS = Number(process.env.STYLE_ROUNDS ?? 1);
const DOCTYPE = "<!doctype html>";

let oracle: StyleOracle;
beforeAll(async () => {
  oracle = await openStyleOracle();
});
afterAll(() => oracle.close());

function parseWithJsdom(html: string): Document {
  const { document } = new JSDOM(html, { virtualConsole: new VirtualConsole() }).window;
  // jsdom's parser does not attach declarative shadow roots.
  for (const template of document.querySelectorAll("template[shadowrootmode]")) {
    template.parentElement.attachShadow({ mode: "open" }).append(template.content);
    template.remove();
  }
  return document;
}

async function expectChromiumsStyles(parse: (html: string) => unknown, pages: string[]): Promise<void> {
  for (const html of pages) {
    const { compared, differences } = await oracle.compare(html, parse(html));
    expect(compared).toBeGreaterThan(0);
    expect.soft(differences.slice(0, 5), html.slice(0, 2000)).toEqual([]);
  }
}

const withDoctype = (pages: string[]): string[] => pages.map((html) => DOCTYPE + html);

describe.each([
  ["our DOM", parseDocument, 30, 4],
  ["jsdom", parseWithJsdom, 5, 1],
])("on %s", (_, parse, randomPages, realPages) => {
  test.each(Object.entries(CASES))("%s", (_, pages) => expectChromiumsStyles(parse, withDoctype(pages)));

  test("sheets keep to their own trees, except through :host, ::slotted and ::part", () =>
    expectChromiumsStyles(parse, withDoctype(SHADOW_CASES)));

  test("random sheets give Chromium's styles", () =>
    expectChromiumsStyles(
      parse,
      Array.from({ length: randomPages * ROUNDS }, (_, seed) => randomPage(seed)),
    ));

  test("real pages have Chromium's styles", () => {
    const paths = pagePaths.filter((_, index) => (index * 37) % pagePaths.length < realPages * ROUNDS);
    return expectChromiumsStyles(parse, paths.map(readPage));
  });
});

test("on our DOM, every selector that Chromium knows applies, and any other drops its rule", () =>
  expectChromiumsStyles(parseDocument, withDoctype(CASES_BEYOND_JSDOM)));

test("classes and ids ignore case in quirks mode only", () => {
  const html = "<style>.Big,#top{display:none}</style><p class=bIG></p><p id=TOP></p>";
  return expectChromiumsStyles(parseDocument, [html, DOCTYPE + html]);
});
