import { JSDOM } from "jsdom";
import { afterAll, describe, expect, test } from "vitest";
import { parseDocument } from "../../src/html/index.ts";
import * as selector from "../../src/selector/index.ts";
import { openChromium } from "../support/chromium.js";
import { bundleExpression } from "../support/role-engine.js";
import { checkRandomDocuments } from "./random-documents.js";

const { page, close } = await openChromium();
afterAll(close);
const exported = `export * from "./src/selector/index.ts"; export * from "./test/selector/random-documents.js";`;
await page.evaluate(`window.selector = ${bundleExpression(exported)}; 0`);

const SEEDS = 150;

describe.each([
  ["standards", "<!doctype html>"],
  ["quirks", ""],
])("in %s mode, every locator of every element of a random document finds it alone", (_, doctype) => {
  test("on our DOM", () => {
    const { tried, faults } = checkRandomDocuments(parseDocument(doctype), SEEDS);
    expect(faults).toEqual([]);
    expect(tried).toBeGreaterThan(10_000);
  });

  test("in Chromium", async () => {
    await page.setContent(`${doctype}<body>`);
    const { tried, faults } = await page.evaluate(`selector.checkRandomDocuments(document, ${SEEDS})`);
    expect(faults).toEqual([]);
    expect(tried).toBeGreaterThan(10_000);
  });
});

const DOMS = {
  "our DOM": (html, probe) => probe(selector, parseDocument(html)),
  jsdom: (html, probe) => probe(selector, new JSDOM(html).window.document),
  async Chromium(html, probe) {
    await page.setContent(html);
    return page.evaluate(`(${probe})(selector, document)`);
  },
};

describe.each(Object.entries(DOMS))("on %s", (_, run) => {
  test("a control named id does not hide the form's", async () => {
    const probe = ({ getSelector }, document) => getSelector(document.querySelector("form"));
    expect(await run("<form id=f><input name=id><input name=parentNode></form><form></form>", probe)).toBe("#f");
  });

  test("two trees, 40 deep with 40 classes an element, take a bounded number of queries", async () => {
    const classes = Array.from({ length: 40 }, (_, index) => `c${String.fromCharCode(97 + (index % 26))}${index}x`);
    const tree = `<div class="${classes.join(" ")}">`.repeat(40) + "</div>".repeat(40);
    const probe = ({ getSelectors }, document) => {
      const element = [...document.querySelectorAll("div")].at(-1);
      const query = document.querySelectorAll.bind(document);
      let prototype = document;
      while (!Object.hasOwn(prototype, "querySelectorAll")) prototype = Object.getPrototypeOf(prototype);
      const original = prototype.querySelectorAll;
      let queries = 0;
      prototype.querySelectorAll = function (css) {
        queries++;
        return original.call(this, css);
      };
      const selectors = getSelectors(element);
      prototype.querySelectorAll = original;
      return [
        queries > 0 && queries < 80,
        selectors.every((css) => query(css).length === 1 && query(css)[0] === element),
      ];
    };
    expect(await run(tree + tree, probe)).toEqual([true, true]);
  });

  test("relocate follows a name, not a generated id", async () => {
    const probe = ({ getSelectors, relocate }, document) => {
      const stored = getSelectors(document.querySelector("[name=mail]"));
      document.body.innerHTML = "<input id=ember13 name=phone><input id=ember14 name=mail>";
      return relocate(document, stored).id;
    };
    expect(await run("<input id=ember13 name=mail><input id=ember14 name=phone>", probe)).toBe("ember14");
  });

  test("a duplicate id is not called unique", async () => {
    const probe = ({ getSelector }, document) =>
      [...document.querySelectorAll("p")].map((p) =>
        [...document.querySelectorAll(getSelector(p))].map((each) => each.textContent),
      );
    expect(await run("<p id=d>1</p><p id=d>2</p>", probe)).toEqual([["1"], ["2"]]);
  });

  test("the root, the head and the body have selectors too", async () => {
    const probe = ({ getSelector }, { documentElement, head, body }) =>
      [documentElement, head, body].map((each) => getSelector(each));
    expect(await run("<p>", probe)).toEqual(["html", "head", "body"]);
  });
});

test("extendElements puts the methods on HTML and SVG elements, and not before it is called", async () => {
  await page.setContent("<a href=/tea><b id=word>Tea</b></a><svg id=logo></svg>");
  const found = await page.evaluate(`(() => {
    const before = "getSelector" in word;
    selector.extendElements();
    return [before, word.getSelector(), logo.getSelectors()[0], word.getSelector(null, true)];
  })()`);
  expect(found).toEqual([false, "#word", "#logo", 'a[href$="/tea"]']);
});

test("catchSingleEvent gives each listener the last event of a burst, once", async () => {
  await page.setContent("<label id=label>Tick <input type=checkbox id=box></label>");
  await page.evaluate(`selector.extendElements(); window.seen = [];
    document.body.catchSingleEvent("click", (event) => seen.push("body " + event.target.id));
    label.catchSingleEvent("click", (event) => seen.push("label " + event.target.id));
    label.catchSingleEvent("change", (event) => seen.push("change " + event.target.id));`);
  const burst = ["label box", "body box", "change box"];
  for (const count of [1, 2]) {
    await page.evaluate("label.click()");
    await page.waitForFunction(`seen.length >= ${count * burst.length}`);
  }
  expect(await page.evaluate("seen")).toEqual([...burst, ...burst]);
});

test("extendElements takes a window where there is no global one", () => {
  expect(() => selector.extendElements()).toThrow("Pass it a window");
  const { window } = new JSDOM("<p id=a>");
  selector.extendElements(window);
  expect(window.document.querySelector("p").getSelector()).toBe("#a");
});
