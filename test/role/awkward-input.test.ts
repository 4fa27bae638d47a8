// Work is measured by counting reads of the tree, which does not depend on how busy the machine is.
import { expect, test } from "vitest";
import { parseDocument } from "../../src/html/index.ts";
import { getName, queryAll } from "../../src/role/index.ts";

const SIZE = 1500;
const times = (make) => Array.from({ length: SIZE }, (_, index) => make(index)).join("");

/** Counts the links, and throws as soon as a field of the elements is read too often. */
function countLinks(html, field) {
  const document = parseDocument(html);
  let readsLeft = SIZE * 150;
  for (const element of document.querySelectorAll("*")) {
    const value = element[field];
    const get = () => {
      if (--readsLeft < 0) throw new Error(`${field} is read too often`);
      return value;
    };
    Object.defineProperty(element, field, { get });
  }
  return queryAll(document, "link[name=/x/]").length;
}

test.each([
  [
    "an aria-owns chain",
    `<a href=# aria-owns=n0></a>${times((i) => `<p id=n${i}><i aria-owns="n${i + 1} n0">x</i>`)}`,
    "parentNode",
    1,
  ],
  [
    "one label for all",
    `<p id=l>${times(() => "<i></i>")}x</p>${times((i) => `<a href=# id=a${i} aria-labelledby=l></a><a href=# hidden aria-labelledby="l l"></a>`)}`,
    "nextSibling",
    SIZE,
  ],
  ["a closed <details>", `<details>${times(() => "<a href=#>x</a>")}`, "localName", 0],
  ["image maps", times((i) => `<img usemap=#m${i}><map name=m${i}><area href=# alt=x></map>`), "getAttribute", SIZE],
  [
    "a style rule that counts siblings",
    `<style>a:nth-child(2n){display:none}</style>${times(() => "<a href=#>x</a>")}`,
    "previousSibling",
    SIZE / 2,
  ],
])("%s takes linear work", (_, html, field, count) => {
  expect(countLinks(html, field)).toBe(count);
});

test("of very many counters, the newest are kept", () => {
  const style = `<style>a::before{content:""/counter(c0) counter(c${SIZE - 1})}</style>`;
  const { body } = parseDocument(`${style}${times((i) => `<a href=# style="counter-reset:c${i} 7"></a>`)}`);
  expect(getName(body.lastChild)).toBe("07");
});

test("a sheet past the limit of length is ignored, and the others apply", () => {
  const sheets = `<style>a{display:none}${" ".repeat(10_000_000)}</style><style>h1{display:none}</style>`;
  const document = parseDocument(`${sheets}<a href=#>x</a><h1>x</h1>`);
  expect([queryAll(document, "link").length, queryAll(document, "heading").length]).toEqual([1, 0]);
});
