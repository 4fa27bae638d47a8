import { buildSync } from "esbuild";
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { describe, expect, test } from "vitest";
import { renderingWindow, type StyleProperty, stylesFor } from "../../src/css/cascade/styles.ts";
import type { DomElement } from "../../src/css/dom.ts";
import { FlatTree } from "../../src/css/flat-tree.ts";
import { parseDocument } from "../../src/html/index.ts";
import { openChromium } from "../support/chromium.js";

function styleOf(element: unknown, property: StyleProperty = "display"): string {
  return stylesFor(new FlatTree(), renderingWindow(element as DomElement))(element as DomElement, property);
}

function parseWithHappyDom(html: string): Document {
  const { document } = new Window();
  document.write(html);
  return document as unknown as Document;
}

describe.each([
  ["our DOM", (html: string) => parseDocument(html) as unknown as Document],
  ["jsdom", (html: string): Document => new JSDOM(html).window.document],
  ["happy-dom", parseWithHappyDom],
])("on %s", (_, parse) => {
  test("styles follow changes to the tree and to its sheets", () => {
    const document = parse("<style>.off{display:none}</style><div><a></a></div>");
    const [style, div, link] = document.querySelectorAll("style,div,a");
    expect(styleOf(link)).toBe("inline");
    link.className = "off";
    expect(styleOf(link)).toBe("none");
    (style.firstChild as Text).data = ".off{display:grid}";
    expect(styleOf(link)).toBe("grid");
    style.setAttribute("media", "print");
    expect(styleOf(link)).toBe("inline");
    div.insertAdjacentHTML("beforeend", "<style>div{display:flex}</style>");
    expect(styleOf(link)).toBe("block");
    div.lastElementChild?.remove();
    expect(styleOf(link)).toBe("inline");
  });

  test("a detached tree has its own sheets, and not its document's", () => {
    const tree = parse("<style>a{display:none}</style>").createElement("div");
    tree.innerHTML = "<style>b{display:flex}</style><a></a><b></b>";
    expect([...tree.querySelectorAll("a,b")].map((element) => styleOf(element))).toEqual(["inline", "flex"]);
  });
});

test("rules that a script inserts into an empty style element apply", () => {
  const { document } = new JSDOM("<style></style><a></a>").window;
  expect(styleOf(document.querySelector("a"))).toBe("inline");
  document.querySelector("style").sheet.insertRule("a{display:none}");
  expect(styleOf(document.querySelector("a"))).toBe("none");
});

test("adopted sheets apply, after the tree's own", () => {
  const { document, CSSStyleSheet } = new Window();
  document.write("<style>a{display:flex}</style><a></a>");
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets = [sheet];
  expect(styleOf(document.querySelector("a"))).toBe("flex");
  sheet.replaceSync("a{display:none}");
  expect(styleOf(document.querySelector("a"))).toBe("none");
});

test("a browser answers for what it renders, and the cascade for the rest", async () => {
  const [bundle] = buildSync({
    stdin: { contents: 'export * from "./cascade/styles.ts"; export * from "./flat-tree.ts"', resolveDir: "src/css" },
    bundle: true,
    globalName: "css",
    write: false,
  }).outputFiles;
  const html = "<style>a{display:grid} @media (width<500px){a{display:flex}}</style><a></a>";
  const { page, close } = await openChromium({ viewport: { width: 400, height: 400 } });
  try {
    await page.setContent(html);
    const displays = await page.evaluate(`{
      ${bundle.text}
      const parsed = new DOMParser().parseFromString(${JSON.stringify(html)}, "text/html");
      const detached = document.documentElement.cloneNode(true);
      [document, parsed, detached].map((root) => css.stylesFor(new css.FlatTree(), css.renderingWindow(root))(root.querySelector("a"), "display"));
    }`);
    expect(displays).toEqual(["flex", "grid", "grid"]);
  } finally {
    await close();
  }
});

test("styles are inherited through 10,000 levels", () => {
  const document = parseDocument(
    "<style>body{visibility:hidden;display:flex;--d:contents} i{display:var(--d)}</style>",
  );
  let deepest = document.createElement("a");
  const link = deepest;
  for (let level = 0; level < 10_000; level++) {
    const parent = document.createElement("i");
    parent.append(deepest);
    deepest = parent;
  }
  document.body?.append(deepest);
  expect([styleOf(link, "visibility"), styleOf(link)]).toEqual(["hidden", "block"]);
});

const steps = (count: number, step: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => step(index)).join("");

test.each([
  ["deep blocks", `${"p{".repeat(50_000)}${"}".repeat(50_000)}`],
  ["a deep selector", `${":is(".repeat(20_000)}p${")".repeat(20_000)}{display:none}`],
  ["a deep condition", `@media ${"(".repeat(10_000)}${")".repeat(10_000)}{a{display:none}}`],
  ["a deep layer", `@layer ${"a.".repeat(50_000)}a{p{display:none}}`],
  ["nesting that doubles", `p{${"& &{".repeat(30)}display:none${"}".repeat(31)}`],
  ["variables that double", `a{--v0:x;${steps(60, (n) => `--v${n + 1}:var(--v${n}) var(--v${n});`)}float:var(--v30)}`],
  ["a chain of variables", `a{${steps(20_000, (n) => `--v${n + 1}:var(--v${n});`)}float:var(--v20000)}`],
  ["many selectors and declarations", `${"p,".repeat(5_000)}p{${"display:none;".repeat(20_000)}}`],
])("a sheet with %s is read to its end", (_, css) => {
  const document = parseDocument(`<style>${css} a{display:inline-flex}</style><a></a>`);
  expect(styleOf(document.querySelector("a"))).toBe("inline-flex");
});
