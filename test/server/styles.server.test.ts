import { expect, test } from "vitest";
import { sheetOf } from "../../src/server/styles/style-element.ts";

test.each(["url(a", "'a", "a /*", "a\\", "(a"])("the unclosed %s cannot swallow the next declaration", (value) => {
  const { style } = document.createElement("p");
  style.setProperty("--a", value);
  expect(style.cssText).toBe("");
});

test("a sheet is rendered as it was written, less its @import", () => {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("@import url(a);a {-moz-x:1}");
  sheet.insertRule("b {top:0}", 1);
  expect(sheet.$$text).toBe("a {-moz-x:1}\nb {top:0}");
});

test("a <style> has a sheet while it is in the page, and a new one for new text", () => {
  const style = document.createElement("style");
  expect(sheetOf(style)).toBeNull();
  const first = sheetOf(document.head.appendChild(style));
  expect(sheetOf(style)).toBe(first);
  style.textContent = "a{}";
  expect([sheetOf(style).cssRules.length, first.ownerNode]).toEqual([1, null]);
});

test("a font's name is quoted only where Chromium quotes it", () => {
  const { style } = document.createElement("p");
  style.fontFamily = "'Arial','Open Sans','serif',serif";
  expect(style.fontFamily).toBe('Arial, "Open Sans", "serif", serif');
});
