import { build } from "esbuild";
import { JSDOM } from "jsdom";
import { parseDocument } from "tagwright/html";
import makeSelectron, { createAssert, type Expectation } from "tagwright/testing";
import { describe, expect, test } from "vitest";
import { openChromium } from "../support/chromium.js";

const PAGE = `<!doctype html>
<p id=a tabindex=2 lang=en> one </p>
<p id=b lang=en title="">two</p>
<form id=profile><button>Save draft</button><button>Cancel</button></form>`;

function failureOf(locator: string, expected?: Expectation, root = parseDocument(PAGE)): Error {
  try {
    createAssert(root)(locator, expected);
  } catch (error) {
    return error as Error;
  }
  throw new Error(`${locator} passed`);
}

describe.each([
  { dom: "our DOM", page: parseDocument(PAGE) },
  { dom: "jsdom", page: new JSDOM(PAGE).window.document },
])("on $dom", ({ page }) => {
  test.each<[string, Expectation?]>([
    ["p"],
    ["p", true],
    ["b", false],
    ["p", 2],
    ["b", 0],
    ["p", " one "],
    ["p", { lang: "en" }],
    ["#a", { tabindex: 2, title: null }],
    ["form >> role=button[name=/save/i]", "Save draft"],
  ])("%s with %j passes, and returns nothing", (locator, expected) => {
    expect(createAssert(page)(locator, expected)).toBeUndefined();
  });

  test.each<[string, Expectation, string, unknown, unknown]>([
    ["b", true, "'b' exists", false, true],
    ["p", false, "'p' does not exist", true, false],
    ["p", 3, "'p' has 3 instances", 2, 3],
    ["p", "one", "'p' equals one in text", " one ", "one"],
    ["b", "", "'b' equals  in text", null, ""],
    ["p", { id: "a" }, "p has attribute id with value a", "b", "a"],
    ["p", { title: null }, "p has attribute title with value null", "", null],
    ["b", { title: null }, "'b' exists", false, true],
  ])("%s with %j fails as it does in selectron-test: %s", (locator, value, claim, actual, expected) => {
    const error = failureOf(locator, value, page);
    expect(error).toMatchObject({ name: "AssertionError", code: "ERR_ASSERTION", actual, expected });
    expect(error.message.split("\n")[0]).toBe(claim);
  });
});

test.each<[string, Expectation, string]>([
  ["p", 1, 'Found 2 matches: <p id="a"> on line 2, <p id="b"> on line 3.'],
  ["p", "one", 'The text of <p id="a"> on line 2 is " one ". Only white space differs.'],
  ["p", { lang: "fr" }, '<p id="a"> on line 2 has lang="en". Also wrong: <p id="b"> on line 3.'],
  ["p", { tabindex: 2 }, '<p id="b"> on line 3 has no attribute tabindex.'],
  ["main >> p", true, "Nothing matches main inside the document."],
  ["p >> b", true, 'Nothing matches b inside the 2 matches of p. The first is <p id="a"> on line 2.'],
])("the failure of %s with %j says what was found and where", (locator, expected, explanation) => {
  expect(failureOf(locator, expected).message.split("\n")[1]).toBe(explanation);
});

test("a role that is not found comes with its near misses", () => {
  const { message } = failureOf('form >> role=button[name="Save"]');
  expect(message).toMatch(/inside <form id="profile"> on line 4\..*"Save draft" and "Cancel"/s);
});

test("long text is shown where it differs", () => {
  const start = "word ".repeat(1000);
  const { message } = failureOf("p", `${start}tea`, parseDocument(`<p>${start}coffee`));
  expect(message.split("\n")[1]).toMatch(/ is "….{1,100}coffee"\.$/);
});

test("the stack starts at the caller", () => {
  expect(failureOf("b").stack?.match(/^ +at .*/m)?.[0]).toContain("assert.test.ts");
});

test.each([[/one/], [null], [["one"]], [-1], [1.5], [{ id: /a/ }]])("%o is refused instead of passing", (expected) => {
  expect(failureOf("p", expected as never)).toBeInstanceOf(TypeError);
});

test("an assertion sees changes to the page", () => {
  const page = parseDocument("<p>");
  const assert = makeSelectron(page);
  assert("role=paragraph", 1);
  page.querySelector("p")?.setAttribute("hidden", "");
  assert("role=paragraph", 0);
});

test("assertions, matchers and locators run in a page", async ({ onTestFinished }) => {
  const { outputFiles } = await build({
    stdin: { contents: 'export { createAssert, matchers } from "tagwright/testing"', resolveDir: "." },
    bundle: true,
    globalName: "testing",
    write: false,
  });
  const { page, close } = await openChromium();
  onTestFinished(close);
  await page.setContent(PAGE);
  await page.addScriptTag({ content: outputFiles[0].text });

  await page.evaluate("testing.createAssert(document)('form >> role=button', 2)");
  await expect(page.evaluate("testing.createAssert(document)('p', 3)")).rejects.toThrow('Found 2 matches: <p id="a">,');
  await expect(page.evaluate("testing.createAssert(document)('b >> p:frist')")).rejects.toThrow(/\^\nThat is step 2/);
  expect(await page.evaluate("testing.matchers.toMatchOutline(document, '- button /Save/').pass")).toBe(true);
});
