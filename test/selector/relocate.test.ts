import { expect, test } from "vitest";
import { parseDocument } from "../../src/html/index.ts";
import { getLocators, getSelectors, relocate } from "../../src/selector/index.ts";
import { pagePaths, readPage } from "../support/pages.js";

/** Follows the element with the attribute `x` from one page to the next, through JSON. */
function follow(before, after, generate = getSelectors) {
  const stored = JSON.stringify(generate(parseDocument(before).querySelector("[x]")));
  const found = relocate(parseDocument(after), JSON.parse(stored));
  return found && (found.hasAttribute("x") ? "right" : "wrong");
}

test.each([
  [
    "a link moves to another host",
    "<a x href=http://a.example/shop/tea>",
    "<a></a><p><a x href=https://b.example/shop/tea/?s=1>",
  ],
  ["a page moves to another folder", "<a x href=/old/Terms.html></a><a>", "<a href=/a></a><a x href=/legal/terms>"],
  ["a short address gains a query", "<a x href=/tea></a><a>", "<a href=/jam></a><a x href=/tea?from=home>"],
  ["a link gains a twin", "<footer><a x href=/about>", "<nav><a href=/about></a></nav><footer><a x href=/about>"],
  ["an id is renamed", "<input x id=mail name=email><input>", "<input><input x id=address name=email>"],
  ["a tag changes", "<span x class=price></span><span>", "<span></span><p x class=price>"],
  [
    "a container is renamed",
    "<nav><a href=/about></a></nav><div id=end><a x href=/about>",
    "<a href=/a></a><div id=bottom><a x href=/about>",
  ],
  [
    "cards are sorted anew",
    "<li><a href=/tea></a><p><i x></i><li><a href=/cake></a><p><i></i>",
    "<li><a href=/cake></a><p><i></i><li><a href=/tea></a><p><i x></i>",
  ],
  [
    "numbered ids are dealt anew",
    "<form><input id=field-1 name=a><input x id=field-2 name=mail>",
    "<form><input id=field-1 name=z><input id=field-2 name=a><input x id=field-3 name=mail>",
  ],
  [
    "the id that a label is for is renumbered",
    "<label for=field-1></label><label x class=mail for=field-2></label>",
    "<label for=field-2></label><p><label x class=mail for=field-3></label>",
  ],
  [
    "a CSS module is built anew",
    "<i class=Card_name__9zXq1></i><i x class=Card_price__3xK9a></i>",
    "<i></i><i class=Card_name__77aQz></i><i x class=Card_price__Pq81z></i>",
  ],
  [
    "a link's session changes",
    "<a></a><a x href=/cart;jsessionid=A1B2>",
    "<a></a><a></a><a x href=/cart;jsessionid=C3D4>",
  ],
  [
    "a link's long query changes",
    `<a></a><a x href=/checkout?t=${"a".repeat(300)}>`,
    `<a></a><a></a><a x href=/checkout?t=${"b".repeat(300)}>`,
  ],
  [
    "a shadow host loses its id",
    "<x-cart id=cart><template shadowrootmode=open><b></b></template></x-cart><p x id=total>",
    "<x-cart></x-cart><p></p><p x id=total>",
  ],
])("the element is found again when %s", (_, before, after) => {
  expect(follow(before, after)).toBe("right");
});

test.each([
  [
    "another link takes its place",
    "<ul id=news><li><a x href=/2024/rain><li><a href=/b>",
    "<ul id=news><li><a href=/2025/sun><li><a href=/b>",
  ],
  [
    "another card takes its place",
    "<li><a href=/tea></a><p><i x></i><li><a href=/cake></a><p><i></i>",
    "<li><a href=/jam></a><p><i></i><li><a href=/cake></a><p><i></i>",
  ],
  [
    "two elements fit equally well",
    "<p x class=price></p><p>",
    "<div><p class=price></p></div><div><p class=price></p></div>",
  ],
  ["a new link starts like it", "<a x href=/item/12></a><a href=/>", "<a href=/item/123></a><a href=/>"],
  ["a new link's host starts like its own", "<a x href=https://tea.co></a>", "<p><a href=https://tea.com/a></a>"],
  ["it is gone", "<button x id=pay>", "<p>"],
])("the answer is null when %s", (_, before, after) => {
  expect(follow(before, after)).toBe(null);
});

test.each([
  ["a test id", (key, x) => `<li><a href=/p/${key}></a><button ${x} data-testid=buy></button>`],
  ["a label", (key, x) => `<li><a href=/p/${key}></a><button ${x} type=button aria-label=Remove></button>`],
  ["a name", (key, x) => `<li><input ${x} type=radio name=food value=${key}>`],
  ["a test id, under the row's own", (key, x) => `<li data-testid=row-${key}><button ${x} data-testid=buy></button>`],
  ["a class, under a numeric key", (key, x) => `<li data-product-id=${key.charCodeAt(0)}><b ${x} class=buy></b>`],
])("a control that shares %s with those of other rows follows its row, and goes with it", (_, row) => {
  const list = (...keys) => `<main><ul>${keys.map((key) => row(key, key === "tea" ? "x" : "")).join("")}`;
  expect(follow(list("jam", "tea", "cake"), list("cake", "bun", "jam", "tea"))).toBe("right");
  expect(follow(list("jam", "tea", "cake"), list("jam", "bun", "cake"))).toBe(null);
});

test("a role and name outlast every attribute", () => {
  const pages = [
    "<button>No</button><button x class=a>Pay</button>",
    "<input x type=submit value=Pay><button>No</button>",
  ];
  expect(follow(...pages, getLocators)).toBe("right");
});

test("an element in a shadow root is found when its host's id has changed", () => {
  const page = (id) =>
    parseDocument(`<x-cart id=${id}><template shadowrootmode=open><i></i><b id=sum></b></template></x-cart>`);
  const stored = getSelectors(page("cart").querySelector("x-cart").shadowRoot.lastChild);
  expect(relocate(page("basket"), stored).id).toBe("sum");
});

test("on real pages that have not changed, every element tried is found, whatever the order of its locators", () => {
  for (const path of pagePaths.filter((_, index) => index % 20 === 0)) {
    const [document, again] = [readPage(path), readPage(path)].map((html) => parseDocument(html));
    const [elements, twins] = [document, again].map((each) => [...each.querySelectorAll("*")]);
    for (let index = 0; index < elements.length; index += 41) {
      expect(relocate(again, getSelectors(elements[index]).reverse()) === twins[index]).toBe(true);
    }
  }
});

test("locators written by hand vote too, and bad input is refused", () => {
  const document = parseDocument("<h1 class=title>Tea</h1>");
  expect(relocate(document, ["#gone", ":is(.title, .name)", "role=heading"]).localName).toBe("h1");
  expect(relocate(document, [])).toBe(null);
  expect(() => relocate(document, "h1")).toThrow("needs an array of locators");
  expect(() => relocate(document, ["h1", "h1["])).toThrow(SyntaxError);
});
