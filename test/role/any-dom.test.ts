import { JSDOM } from "jsdom";
import { afterAll, describe, expect, test } from "vitest";
import { parseDocument } from "../../src/html/index.ts";
import * as role from "../../src/role/index.ts";
import { openChromium } from "../support/chromium.js";
import { engineExpression } from "../support/role-engine.js";
import { BEHAVIOURS } from "./behaviour.js";

const { page, close } = await openChromium({ viewport: { width: 1280, height: 720 } });
afterAll(close);
await page.evaluate(`window.role = ${engineExpression()}; 0`);

const inNode = (parse) => (html, probe) => new Function(`return ${probe}`)()(role, parse(html).body);

const DOMS = {
  "our DOM": inNode(parseDocument),
  jsdom: inNode((html) => new JSDOM(html).window.document),
  async Chromium(html, probe) {
    await page.setContent(html);
    return page.evaluate(`(${probe})(role, document.body)`);
  },
  "a document that Chromium does not render": (html, probe) =>
    page.evaluate(`(${probe})(role, new DOMParser().parseFromString(${JSON.stringify(html)}, "text/html").body)`),
};

describe.each(Object.keys(DOMS))("on %s", (name) => {
  test.each(BEHAVIOURS)("%s", async (_, markup, probe, expected) => {
    expect(await DOMS[name](`<!doctype html><body>${markup}`, probe)).toEqual(expected);
  });
});

describe("in a live page", () => {
  test("what a user has typed and ticked counts", async () => {
    await page.setContent("<input value=old><input type=checkbox><input type=checkbox>");
    await page.fill("input", "new");
    await page.check("[type=checkbox]");
    await page.evaluate("document.body.lastChild.indeterminate = true");
    const selectors = ['textbox[valuetext="new"]', "checkbox[checked]", 'checkbox[checked="mixed"]'];
    expect(
      await page.evaluate((all) => all.map((each) => window.role.screen.queryAll(each).length), selectors),
    ).toEqual([1, 1, 1]);
  });

  test("a modal dialog hides the rest, and screen follows the body", async () => {
    await page.setContent("<button>out</button><dialog><button>in</button></dialog>");
    const names = () => page.evaluate("role.screen.getAll('button').map(role.getName)");
    expect(await names()).toEqual(["out"]);
    await page.evaluate("document.querySelector('dialog').showModal()");
    expect(await names()).toEqual(["in"]);
  });

  test("elements that a script sets as labels count", async () => {
    await page.setContent("<p>Mail</p><input>");
    await page.evaluate("document.body.lastChild.ariaLabelledByElements = [document.body.firstChild]; 0");
    expect(await page.evaluate("role.getName(document.body.lastChild)")).toBe("Mail");
  });
});
