import { expect, test } from "vitest";
import { HTMLElement, parse, valid } from "../../../src/adapters/node-html-parser/index.ts";
import { HtmlLimitError } from "../../../src/parser/limits.ts";
import { PROPERTIES } from "./support/observe.ts";

test("an unclosed tag does not delete the elements around it", () => {
  const html = "<html><body><div id=x><span>hi</div></body></html>";
  expect(parse(html).querySelector("html > body > div#x > span")?.text).toBe("hi");
  expect(parse("<main><div><p>cut off").toString()).toBe("<main><div><p>cut off</p></div></main>");
  expect(valid(html)).toBe(false);
});

const DEPTH = 10_000;
const DEEP = `${"<div>".repeat(DEPTH)}x${"</div>".repeat(DEPTH)}`;

test("10,000 nested elements can be read, printed, cloned and searched", () => {
  const root = parse(DEEP);
  const divs = root.getElementsByTagName("div");
  const [outer, inner] = [divs[0], divs[DEPTH - 1]];
  expect(PROPERTIES.filter((name) => Reflect.get(outer, name) === undefined)).toEqual([
    "isWhitespace",
    "trimmedText",
    "trimmedRawText",
  ]);
  expect([root.text, root.rawText, root.structuredText, root.innerText]).toEqual(["x", "x", "x", "x"]);
  expect([root.innerHTML, outer.outerHTML, outer.clone().toString()]).toEqual([DEEP, DEEP, DEEP]);
  expect(valid(DEEP)).toBe(true);
  inner.id = "last";
  expect(root.getElementById("last") === inner).toBe(true);
  expect(outer.querySelector("div #last") === inner).toBe(true);
  expect(outer.querySelectorAll("div:has(#last):contains(x)").length).toBe(DEPTH - 2);
  expect(inner.matches(":root div > div")).toBe(true);
  expect(inner.closest("div:not(#last)") === inner.parentNode).toBe(true);
  expect(inner.closest("p div")).toBe(null);
});

test("10,000 nested elements can be changed and moved", () => {
  const root = parse(`<p></p>${DEEP}`);
  const [paragraph, outer] = root.children;
  expect(root.removeWhitespace().trimRight(/x/).text).toBe("");
  paragraph.before(outer);
  paragraph.after(outer);
  paragraph.prepend(outer);
  root.append(outer);
  paragraph.appendChild(outer);
  paragraph.removeChild(outer).set_content(DEEP).insertAdjacentHTML("beforeend", DEEP);
  paragraph.exchangeChild(paragraph.childNodes[0], outer);
  outer.replaceWith(DEEP);
  expect(paragraph.innerHTML).toBe(DEEP + DEEP);
  expect(parse("<b><i>".repeat(DEPTH / 2), { parseNoneClosedTags: false }).toString()).toBe("<b></b>");
});

const WIDTH = 200_000;
const WIDE = "<br>".repeat(WIDTH);

test.each<[string, (element: HTMLElement) => unknown]>([
  ["insertAdjacentHTML before", (element) => element.insertAdjacentHTML("beforebegin", WIDE)],
  ["insertAdjacentHTML at the start", (element) => element.insertAdjacentHTML("afterbegin", WIDE)],
  ["insertAdjacentHTML at the end", (element) => element.insertAdjacentHTML("beforeend", WIDE)],
  ["insertAdjacentHTML after", (element) => element.insertAdjacentHTML("afterend", WIDE)],
  ["innerHTML", (element) => Object.assign(element, { innerHTML: WIDE })],
  ["set_content", (element) => element.set_content(WIDE)],
  ["replaceWith", (element) => element.replaceWith(WIDE)],
])("200,000 elements go in through %s", (_, insert) => {
  const root = parse("<div></div>");
  insert(root.children[0]);
  expect(root.querySelectorAll("br").length).toBe(WIDTH);
});

test.each<[string, (source: HTMLElement) => Iterable<HTMLElement>]>([
  ["a list", (source) => source.querySelectorAll("br")],
  [
    "firstChild",
    function* (source) {
      while (source.firstChild) yield source.firstChild as HTMLElement;
    },
  ],
  [
    "lastElementChild",
    function* (source) {
      while (source.lastElementChild) yield source.lastElementChild;
    },
  ],
  [
    "nextSibling",
    function* (source) {
      const [first] = source.children;
      for (let next: HTMLElement | null = first; next !== null; ) {
        const current: HTMLElement = next;
        next = current.nextSibling as HTMLElement | null;
        yield current;
      }
    },
  ],
])("200,000 children are moved, then removed, one by one through %s", (_, childrenOf) => {
  const source = parse(WIDE);
  const target = new HTMLElement("div", {});
  for (const child of childrenOf(source)) target.appendChild(child);
  expect([source.childNodes.length, target.childNodes.length]).toEqual([0, WIDTH]);
  for (const child of childrenOf(target)) target.removeChild(child);
  expect(target.toString()).toBe("<div></div>");
});

test.each([
  ["length", 6, "<p></p>"],
  ["nodes", 2, "a<br>b"],
  ["depth", 2, "<b><b><b>"],
])("the limit on %s holds in parse, valid and innerHTML, and can be raised", (limit, maximum, html) => {
  const options = { limits: { [limit]: maximum } };
  expect(() => parse(html, options)).toThrow(HtmlLimitError);
  expect(() => valid(html, options)).toThrow(`limits.${limit}`);
  expect(() => Object.assign(parse("", options), { innerHTML: html })).toThrow(HtmlLimitError);
  expect(parse(html, { limits: { [limit]: maximum + 1 } }).toString()).toBe(parse(html).toString());
});

test("more than 100,000 open elements are refused by default", () => {
  expect(() => parse("<i>".repeat(100_001))).toThrow(HtmlLimitError);
});
