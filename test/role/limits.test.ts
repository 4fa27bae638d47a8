import { brotliCompressSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { parseDocument } from "../../src/html/index.ts";
import { get, getName, outline, query, queryAll, screen } from "../../src/role/index.ts";

test("the whole entry does not outgrow 18,250 bytes with brotli", () => {
  const { outputFiles } = buildSync({
    entryPoints: ["src/role/index.ts"],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  expect(brotliCompressSync(outputFiles[0].contents).length).toBeLessThan(18_250);
});

test("a tree 10,000 deep is searched, named and outlined", () => {
  const document = parseDocument("<a href=#></a>");
  let innermost = document.body.firstChild;
  for (let level = 0; level < 10_000; level++) innermost = innermost.appendChild(document.createElement("span"));
  innermost.innerHTML = "<h1>x</h1>";
  expect(queryAll(document, "heading")).toHaveLength(1);
  expect(getName(get(document, "link"))).toBe("x");
  expect(outline(document)).toBe('- link "x":\n  - /url: "#"\n  - heading "x" [level=1]');
});

test.each(["aria-labelledby", "aria-owns"])("a cycle of 5,000 %s ends", (attribute) => {
  const items = Array.from(
    { length: 5000 },
    (_, index) => `<h1 id=n${index} ${attribute}=n${(index + 1) % 5000}>x</h1>`,
  );
  const name = getName(parseDocument(items.join("")).body.firstChild);
  expect(name).toBe(attribute === "aria-owns" ? Array(5000).fill("x").join(" ") : "x");
});

// Chromium is no oracle here: it picks either owner, from one load to the next.
test("of two elements that own each other, the first wins", () => {
  const document = parseDocument("<h3 id=d aria-owns=e>d</h3><h3 id=e aria-owns=d>e</h3>");
  expect(queryAll(document, "heading").map(getName)).toEqual(["d e", "e"]);
});

test.each([
  [500, "x y"],
  [520, "x"],
])("an owner inside %i elements that are claimed later is named %j", (depth, name) => {
  const document = parseDocument("<b id=y>y</b>");
  const ids = Array.from({ length: depth }, (_, index) => `n${index}`);
  let innermost = document.body;
  for (const id of ids) innermost = innermost.appendChild(Object.assign(document.createElement("div"), { id }));
  innermost.innerHTML = "<h1 aria-owns=y>x</h1>";
  document.body.insertAdjacentHTML("beforeend", `<div aria-owns="${ids.join(" ")}"></div>`);
  expect(getName(get(document, "heading"))).toBe(name);
});

test.each([
  ["", "expected a role"],
  ["role=button", 'leave out "role="'],
  ["button name", 'expected "[" or the end'],
  ["button[nam]", '"nam" is not an attribute'],
  ["button[constructor]", '"constructor" is not an attribute'],
  ["button[checked]", "checked is not a state of button"],
  ["heading[level=7]", "level must be one of 1, 2, 3, 4, 5, 6"],
  ['link[current="now"]', "current must be one of"],
  ['button[name="a', "this is never closed"],
  ["button[name=/(/]", "Invalid regular expression"],
  ['button[name*="a"]', 'expected "=" or "]"'],
  ['button[name="a"', 'expected "]"'],
])("the selector %j is refused", (selector, cause) => {
  const search = () => query(parseDocument(""), selector);
  expect(search).toThrow(SyntaxError);
  expect(search).toThrow(cause);
});

test("an object without a prototype is refused in words", () => {
  const bare = Object.create(null);
  expect(() => query(bare, "button")).toThrow("a shadow root is needed here, but this is [object Object].");
  expect(() => getName(bare)).toThrow("An element is needed here");
  expect(() => query(parseDocument(""), bare)).toThrow("A role selector must be a string");
});

test("a missing node or document is named as the cause", () => {
  expect(() => getName(null)).toThrow("An element is needed here, but this is null");
  expect(() => query("button", "button")).toThrow("a document or a shadow root is needed here");
  expect(() => screen.get("button")).toThrow("use within(root)");
});
