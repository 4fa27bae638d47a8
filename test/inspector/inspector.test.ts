import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { commandPath } from "../../scripts/dist.js";
import { tagwright } from "../cli/command.ts";
import { openChromium } from "../support/chromium.js";
import { serve } from "../support/serve.js";

// Stands for the rest of the web. The browser is allowed to reach it, so only the inspector can keep the page from it.
let connections = 0;
const elsewhere = createServer((_, response) => response.end()).on("connection", () => connections++);
await new Promise((resolve) => elsewhere.listen(0, "127.0.0.1", resolve));
const OTHER = `http://127.0.0.1:${elsewhere.address().port}`;

const RESTLESS = `<meta http-equiv=refresh content="0;url=${OTHER}/refresh"><link rel=preconnect href=${OTHER}>
  <link rel=stylesheet href=${OTHER}/a.css><style>@import "${OTHER}/b.css"; body { background: url(${OTHER}/c.png) }</style>
  <script src=${OTHER}/d.js></script><script>document.write("<h1>Ran</h1>")</script>
  <img src=${OTHER}/e.png alt="" onerror="document.body.append('Ran')"><object data=${OTHER}/f></object>
  <embed src=${OTHER}/h><video src=${OTHER}/i></video><iframe hidden src=${OTHER}/j></iframe>`;
const PAGE = `<!doctype html><meta charset=gbk>${RESTLESS}
  <nav><a href=${OTHER}/tea>Tea</a> <a href=/cake>Cake</a> <a href=/jam>Jam</a></nav><h1>\xc4\xe3\xba\xc3</h1>
  <button id=pay disabled>Pay</button><x-cart><template shadowrootmode=open><button>Empty</button></template></x-cart>`;

const folder = mkdtempSync(join(tmpdir(), "tagwright-"));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, "my page.html"), PAGE, "latin1");
writeFileSync(join(folder, "other.html"), "\ufeff<h2>Café</h2>", "utf16le");
const { address, stop } = await serve(commandPath, "inspect", join(folder, "my page.html"), "--port", "0");
const { page, close } = await openChromium({ permissions: ["clipboard-read", "clipboard-write"] }, "http://127.0.0.1:");
afterAll(() => Promise.all([close(), stop(), elsewhere.close()]));

const frame = page.frameLocator("iframe");
const field = page.getByLabel("Locator");
const textOf = (locator) => expect.poll(() => locator.allTextContents(), { timeout: 20_000 });
const facts = page.locator("dd");
const openFile = (name, content) =>
  page.getByLabel("Open file").setInputFiles({ name, mimeType: "text/html", buffer: Buffer.from(content) });
async function show(markup) {
  await openFile("shown.html", `<!doctype html><h6>Shown</h6>${markup}`);
  await page.getByRole("treeitem", { name: "Shown" }).waitFor();
}
const marked = () =>
  frame
    .locator("body *")
    .evaluateAll((all) =>
      all.filter((each) => getComputedStyle(each).outlineStyle === "solid").map((each) => each.textContent),
    );

describe("in a browser", () => {
  beforeEach(async () => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.goto(address);
    await page.getByRole("treeitem").first().waitFor();
  });

  test("the page is shown in its own encoding, runs no script and loads nothing", async () => {
    await frame.getByText("Tea").click();
    await textOf(facts).toEqual(["link", "Tea"]);
    expect([await frame.locator("h1").allTextContents(), await frame.getByText("Ran").count(), connections]).toEqual([
      ["你好"],
      0,
      0,
    ]);
  });

  test("typing a locator counts and marks its matches, and changes nothing in the page", async () => {
    const before = await frame.locator("html").innerHTML();
    for (const [locator, count, texts] of [
      ["nav a", "3 matches", ["Tea", "Cake", "Jam"]],
      ["role=button[name=/empty/i]", "1 match", ["Empty"]],
      ["table", "0 matches", []],
    ]) {
      await field.fill(locator);
      await textOf(page.getByRole("status")).toEqual([count]);
      expect(await marked()).toEqual(texts);
    }
    expect(await frame.locator("html").innerHTML()).toBe(before);
  });

  test("a bad locator is explained in an alert, until it is put right", async () => {
    await field.fill("a:frist-child");
    await textOf(page.getByRole("alert")).toEqual([expect.stringContaining('":frist-child" is not a pseudo-class')]);
    await field.fill("a:first-child");
    await textOf(page.getByRole("alert")).toEqual([]);
  });

  test("a click shows role, name and locators, which can be copied and tried", async () => {
    await frame.getByText("Pay").click({ force: true });
    await textOf(facts).toEqual(["button", "Pay"]);
    await page.getByRole("button", { name: "Copy" }).first().click();
    await page.getByRole("button", { name: "Copied" }).waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("#pay");

    await frame.getByText("Empty").click();
    await textOf(facts).toEqual(["button", "Empty"]);
    for (const button of await page.getByRole("button", { name: "Try" }).all()) {
      await button.click();
      expect([await page.getByRole("status").textContent(), await marked()]).toEqual(["1 match", ["Empty"]]);
    }
    await page.getByRole("button", { name: "Parent" }).click();
    await textOf(page.locator(".heading code")).toEqual(["<x-cart>"]);
  });

  test("the outline picks by click and by keyboard, and folds", async () => {
    await page.getByRole("treeitem", { name: "Cake" }).click();
    await textOf(facts).toEqual(["link", "Cake"]);
    for (const [key, expected] of [
      ["ArrowDown", ["link", "Jam"]],
      ["ArrowLeft", ["navigation", "(none)"]],
      ["ArrowLeft", ["navigation", "(none)"]],
      ["ArrowDown", ["heading", "你好"]],
      ["End", ["button", "Empty"]],
    ]) {
      await page.keyboard.press(key);
      await textOf(facts).toEqual(expected);
    }
    expect(await page.getByRole("treeitem", { name: "Cake" }).count()).toBe(0);
  });

  test("the keyboard alone goes from a locator to a copy", async () => {
    for (const _ of ["Open file", "Paste HTML", "Locator"]) await page.keyboard.press("Tab");
    await page.keyboard.type("nav a\n\n");
    await textOf(facts).toEqual(["link", "Cake"]);
    for (const key of ["Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('a[href*="/cake"]');
  });

  test("other HTML replaces the page when it is typed, pasted or opened, and loads nothing either", async () => {
    await field.fill("h2");
    await page.getByRole("button", { name: "Paste HTML" }).click();
    await page
      .getByLabel("HTML to inspect")
      .fill(`${RESTLESS}<h2>Typed</h2><h2>Twice</h2><iframe src=${OTHER}/g></iframe>`);
    await page.getByRole("button", { name: "Show" }).click();
    await textOf(page.getByRole("status")).toEqual(["2 matches"]);
    expect(await frame.getByText("Ran").count()).toBe(0);

    await page.evaluate(() => navigator.clipboard.writeText('<?xml version="1.0"?><h2>Pasted</h2>'));
    await field.press("ControlOrMeta+v");
    await textOf(page.getByRole("treeitem")).toEqual(['heading "Pasted"']);

    await page.getByLabel("Open file").setInputFiles(join(folder, "other.html"));
    await textOf(page.getByRole("treeitem")).toEqual(['heading "Café"']);
    expect([await field.inputValue(), await page.locator("iframe").count(), connections]).toEqual(["h2", 1, 0]);
  });

  test("what a browser takes out of a <template for> contacts nobody either", async () => {
    await show(`<?marker name="late"><template for="late"><p>Late</p><link rel=preconnect href=${OTHER}>
      <iframe src=${OTHER}/k></iframe></template>`);
    await frame.getByText("Late").waitFor();
    const addresses = [
      await frame.locator("link").getAttribute("href"),
      await frame.locator("iframe").getAttribute("src"),
    ];
    expect([addresses, connections]).toEqual([["", ""], 0]);
  });

  test.each([
    ["the page", 300],
    ["the panel", 1100],
  ])("a file that is dropped on %s is shown, and not opened by the browser", async (_, x) => {
    const devTools = await page.context().newCDPSession(page);
    const data = { items: [], files: [join(folder, "other.html")], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await devTools.send("Input.dispatchDragEvent", { type, x, y: 600, data });
    }
    await textOf(page.getByRole("treeitem")).toEqual(['heading "Café"']);
    expect(page.context().pages()).toHaveLength(1);
  });

  test("an opened file is read as the command reads it, and what is amiss is said apart from the locator", async () => {
    await field.fill("h2");
    await openFile("wide.html", Buffer.from("<h2>Café</h2>", "utf16le"));
    await textOf(page.getByRole("treeitem")).toEqual(['heading "Café"']);
    for (const [name, content, notice, count] of [
      ["a.pdf", "%PDF-1.7", "a.pdf is a PDF", "1 match"],
      ["deep.html", "<b>".repeat(100_001), "passes the depth limit", "1 match"],
      ["old.html", Buffer.from("<h2>é</h2><h2>", "latin1"), "read as windows-1252", "2 matches"],
      ["none.html", "", "none.html is empty", "0 matches"],
    ]) {
      await openFile(name, content);
      await textOf(page.getByRole("alert")).toEqual([expect.stringContaining(notice)]);
      await textOf(page.getByRole("status")).toEqual([count]);
    }
    await show("");
    await textOf(page.getByRole("alert")).toEqual([]);
  });

  test("opening a page adds no step for Back to undo", async () => {
    const steps = () => page.evaluate(() => history.length);
    const before = await steps();
    await show("");
    expect(await steps()).toBe(before);
  });

  test("a match is scrolled into view, also inside a panel that scrolls", async () => {
    const gap = '<div style="height: 3000px"></div>';
    await show(`${gap}<main style="height: 300px; overflow: auto">${gap}<button>Far</button></main>`);
    await field.fill("button");
    await textOf(page.getByRole("status")).toEqual(["1 match"]);
    const isSeen = (button) => {
      const { x, y } = button.getBoundingClientRect();
      return document.elementFromPoint(x + 5, y + 5) === button;
    };
    expect(await frame.getByText("Far").evaluate(isSeen)).toBe(true);
  });

  test("the outline selects the row that holds an element, across shadow roots and whatever a form's fields are named", async () => {
    await show(`<form aria-label=Find><input name=contains><input name=animate>
      <x-a><template shadowrootmode=open><span>Inner</span></template></x-a></form>`);
    await frame.getByText("Inner").click();
    await textOf(page.getByRole("treeitem", { selected: true })).toEqual(['form "Find"']);
    await page.getByRole("treeitem", { name: "Find" }).click();
    await textOf(facts).toEqual(["form", "Find"]);
    expect(await marked()).toHaveLength(1);
  });

  test("keys change no field of the page, and Enter picks the one in focus", async () => {
    await show("<textarea></textarea><input><select aria-label=Size><option>S<option>M</select>");
    await frame.locator("textarea").focus();
    for (const key of ["a", "Tab", "b", "Tab", "ArrowDown", "Enter"]) await page.keyboard.press(key);
    await textOf(facts).toEqual(["combobox", "Size"]);
    const values = await frame.locator("textarea, input, select").evaluateAll((all) => all.map(({ value }) => value));
    expect(values).toEqual(["", "", "S"]);
  });

  test("Parent keeps the focus when it reaches the root", async () => {
    await frame.getByText("Tea").click();
    await page.getByRole("button", { name: "Parent" }).focus();
    for (const _ of ["nav", "body", "html", "no further"]) await page.keyboard.press("Enter");
    await textOf(page.locator(".heading code")).toEqual(["<html>"]);
    await textOf(page.locator(":focus")).toEqual(["Parent"]);
  });

  test("it follows the colour scheme, and fits a narrow window", async () => {
    const backgrounds = [];
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      backgrounds.push(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
    }
    expect(backgrounds).toEqual(["rgb(255, 255, 255)", "rgb(23, 26, 33)"]);
    await page.setViewportSize({ width: 320, height: 640 });
    await frame.getByText("Tea").click();
    await textOf(facts).toEqual(["link", "Tea"]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
});

function ask(path, options = {}, base = address) {
  return new Promise((resolve, reject) => {
    const onResponse = async (response) =>
      resolve({ status: response.statusCode, body: (await response.toArray()).join("") });
    request(base, { path, ...options }, onResponse)
      .on("error", reject)
      .end();
  });
}

test("its page comes rendered from the server", async () => {
  expect((await ask("/")).body).toMatch(/my page\.html.*<label for="locator">Locator<\/label>.*<iframe /s);
});

test("it serves nothing else, and to no other host name", async () => {
  const answers = [
    ask("/page"),
    ask("/other.html"),
    ask("/../package.json"),
    ask("/page", { method: "POST" }),
    ask("/page", { headers: { host: "example.com" } }),
    ask("/page", { headers: { host: "127.0.0.1:1" } }),
  ];
  expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([200, 404, 404, 405, 403, 403]);
});

test("with no file, it shows the example", async ({ onTestFinished }) => {
  const example = await serve(commandPath, "inspect", "--port", "0");
  onTestFinished(example.stop);
  expect((await ask("/page", {}, example.address)).body).toContain("Middlemarch");
});

test("a port that is taken and a file that is missing are explained", () => {
  const taken = tagwright(["inspect", "--port", new URL(address).port]);
  expect([taken.status, taken.stderr]).toEqual([2, expect.stringContaining("address already in use")]);
  expect(tagwright(["inspect", "gone.html"])).toEqual({
    status: 2,
    stdout: "",
    stderr: "tagwright: gone.html: no such file or directory\n",
  });
});
