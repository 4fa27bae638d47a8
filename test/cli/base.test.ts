import { expect, test } from "vitest";
import { openChromium } from "../support/chromium.js";
import { query } from "./command.ts";

const BASE = "https://shop.example/a/b.html?q";

const resolved = (page: string | Uint8Array, locator: string, attribute: string): string =>
  query(page, locator, "--attribute", attribute, "--base", BASE).trimEnd();

test("links are absolute in HTML and in JSON too", () => {
  const page = "<p><a href=c>c</a><template><img src=/d></template>";
  expect(query(page, "p", "--base", BASE)).toBe(
    '<p><a href="https://shop.example/a/c">c</a><template><img src="https://shop.example/d"></template></p>\n',
  );
  expect(JSON.parse(query(page, "a", "--json", "--base", BASE)).attributes.href).toBe("https://shop.example/a/c");
});

test("the selector sees addresses as the page has them", () => {
  expect(resolved("<a href=/c></a><a href=d></a>", 'a[href^="/"]', "href")).toBe("https://shop.example/c");
});

test("the page's first <base href> counts, and is itself resolved", () => {
  const page = "<base target=_top><base href=v2/><base href=/other/><a href=c>";
  expect(resolved(page, "a", "href")).toBe("https://shop.example/a/v2/c");
  expect(resolved(page, "base[href^=v]", "href")).toBe("https://shop.example/a/v2/");
});

test.each(["javascript:void(0)", "data:,", "http://["])("a <base> of %s is ignored", (href) => {
  expect(resolved(`<base href="${href}"><a href=c>`, "a", "href")).toBe("https://shop.example/a/c");
});

test.each([
  ["<form action=c>", "action"],
  ["<button formaction=c>", "formaction"],
  ["<video poster=c>", "poster"],
  ["<object data=c>", "data"],
  ["<blockquote cite=c>", "cite"],
  ["<svg><image xlink:href=c>", "xlink:href"],
])("the address in %s is made absolute", (page, attribute) => {
  expect(resolved(page, "*", attribute)).toBe("https://shop.example/a/c");
});

test("each address of a srcset or a ping is made absolute, commas and all", () => {
  expect(resolved('<img srcset="/w_1,h_2.png 1x,/b.png, /c.png 2x">', "img", "srcset")).toBe(
    "https://shop.example/w_1,h_2.png 1x,https://shop.example/b.png, https://shop.example/c.png 2x",
  );
  expect(resolved('<a ping="/b /c">', "a", "ping")).toBe("https://shop.example/b https://shop.example/c");
});

test("what is no link to elsewhere stays as it is", () => {
  const page = '<p><img src="" usemap="#m"><svg><use href="#icon"></use></svg><x-chart data="1"></x-chart></p>';
  expect(query(page, "p", "--base", BASE)).toBe(`${page}\n`);
});

test.each(["utf-8", "windows-1252", "shift_jis"])("on a page in %s, links lead where Chromium's do", async (label) => {
  const addresses = ["", "#top", " ../c d ", "//cdn.example/x", "mailto:a@b.example?x=&#233;", "http://["];
  addresses.push("&#233;?q=&#233;&#26085; #&#233;", "?a=&#233;&#10;b ");
  const html = `<meta charset=${label}><base href="${BASE}">${addresses.map((to) => `<a href="${to}"></a>`).join("")}`;

  const { page, close } = await openChromium();
  try {
    await page.route(BASE, (route) => route.fulfill({ contentType: "text/html", body: html }));
    await page.goto(BASE);
    const expected = await page.$$eval("a", (links) => links.map((link) => link.href));
    expect(resolved(html, "a", "href").split("\n")).toEqual(expected);
  } finally {
    await close();
  }
});
