import { beforeEach, expect, test, vi } from "vitest";
import * as dom from "../../src/dom/index.ts";

const { createElement, findAllElements, findElement, Namespace } = dom;
const ids = (elements: Element[]): string => elements.map(({ id }) => id).join(" ");

beforeEach(() => {
  document.body.innerHTML = `<p id=out role=row></p>
    <div id=grid><p id=a role=row data-row-id=1><b id=deep></b></p><span id=b role=row data-row-id=2></span></div>`;
});

test("createElement sets properties, attributes, dataset, styles and variables", () => {
  const made = createElement("button", {
    id: "go",
    title: undefined,
    attributes: { "aria-level": 1 },
    dataset: { rowId: 2 },
    styles: { fontSize: "2px" },
    cssVars: { "--a": 3 },
  });
  expect(made.getAttributeNames().sort()).toEqual(["aria-level", "data-row-id", "id", "style"]);
  expect([made.style.fontSize, made.style.getPropertyValue("--a")]).toEqual(["2px", "3"]);
  expect("styles" in made).toBe(false);
});

test("children are nodes or text, never markup, and null is skipped", () => {
  expect(createElement("p", {}, "<b>", null, createElement("i"), 0, false, undefined).innerHTML).toBe(
    "&lt;b&gt;<i></i>0",
  );
});

test("a template's children go in its content", () => {
  expect(createElement("template", null, "a").content.textContent).toBe("a");
});

test("a listener is a function, or comes with its options", () => {
  const [always, once] = [vi.fn(), vi.fn()];
  const made = createElement("p", { on: { ping: always, pong: { listener: once, options: { once: true } } } });
  for (const type of ["ping", "pong", "ping", "pong"]) dom.dispatch(made, type);
  expect([always.mock.calls.length, once.mock.calls.length]).toEqual([2, 1]);
});

test("SVG's tags get its namespace, and the option decides for shared ones", () => {
  const made = [createElement("svg"), createElement("a", { namespace: Namespace.SVG }), createElement("a")];
  expect(made.map((element) => element.namespaceURI)).toEqual([Namespace.SVG, Namespace.SVG, Namespace.HTML]);
});

test("SVG's read-only properties are set as attributes", () => {
  const svg = createElement("svg", { viewBox: "0 0 2 2", className: "icon" }, createElement("circle", { r: 1 }));
  expect(svg.outerHTML).toBe('<svg viewBox="0 0 2 2" class="icon"><circle r="1"></circle></svg>');
});

test("createElement refuses wrong arguments and says how to write them", () => {
  expect(() => createElement("p><script")).toThrow(expect.objectContaining({ name: "InvalidCharacterError" }));
  expect(() => createElement(undefined)).toThrow(/needs a tag name/);
  expect(() => createElement("p", "text")).toThrow(/Options come before children/);
  expect(() => createElement("p", createElement("b"))).toThrow(/Options come before children/);
  expect(() => createElement("p", {}, ["a"])).toThrow(/Spread an array/);
  expect(() => createElement("p", { on: { click: "go" } })).toThrow(/on.click must be a function/);
});

test("finding gives an element or null, or an array, within an optional parent", () => {
  expect(findElement("[role]").id).toBe("out");
  expect(findElement("[role]", findElement("#grid")).id).toBe("a");
  expect(findElement("table")).toBe(null);
  expect(ids(findAllElements("[role]", "#grid"))).toBe("a b");
  expect(ids(findAllElements("[role]", document))).toBe("out a b");
});

test("a parent that matches nothing holds nothing", () => {
  expect([findElement("p", "#nope"), findAllElements("p", "#nope")]).toEqual([null, []]);
});

test("a shadow root may be the parent", () => {
  expect(findElement("i", dom.createShadowRoot(createElement("div"), "<i id=in></i>")).id).toBe("in");
});

test.each([
  [{ withSelector: "#grid > *" }, "a b"],
  [{ withAttributes: "role" }, "out a b"],
  [{ withAttributes: ["role", "data-row-id"], tagName: "span" }, "b"],
  [{ withAttributes: { role: "row" }, withDataset: { rowId: 2 } }, "b"],
  [{ withDataset: "rowId" }, "a b"],
  [{ withDataset: ["rowId"], withSelector: "p, b" }, "a"],
  [{ tagName: "p", parent: "#grid" }, "a"],
])("the options %j find %s", (options, expected) => {
  expect(ids(findAllElements(options))).toBe(expected);
  expect(findElement(options).id).toBe(expected.split(" ")[0]);
});

test("options that ask for nothing are refused", () => {
  for (const wanted of [{}, null]) expect(() => findElement(wanted)).toThrow(/does not say what to find/);
});

test("toElement and elementExists tolerate what asElement refuses", () => {
  const grid = findElement("#grid");
  expect([dom.toElement(grid), dom.toElement("#grid"), dom.asElement(grid)]).toEqual([grid, grid, grid]);
  expect([dom.toElement("p", grid).id, dom.elementExists("p")]).toEqual(["a", true]);
  for (const target of ["#nope", null, undefined, window]) {
    expect([dom.toElement(target), dom.elementExists(target)]).toEqual([null, false]);
    expect(() => dom.asElement(target)).toThrow(dom.InvalidElementError);
  }
});

test("listToArray takes node lists and collections", () => {
  expect(ids(dom.listToArray(document.body.children))).toBe("out grid");
  expect(ids(dom.listToArray(document.querySelectorAll("p")))).toBe("out a");
});

test("id, tag and input type are checked, and are false of a missing element", () => {
  expect([dom.idMatches("b", "deep"), dom.idMatches("b", "a"), dom.idMatches(null, "a")]).toEqual([true, false, false]);
  expect([dom.isElementType("#a", "P"), dom.isElementType("#b", "p"), dom.isElementType("#nope", "p")]).toEqual([
    true,
    false,
    false,
  ]);
  const input = createElement("input");
  expect([
    dom.isInputType(input),
    dom.isInputType(input, "text"),
    dom.isInputType(input, "date"),
    dom.isInputType("p"),
  ]).toEqual([true, true, false, false]);
});

test.each([
  ["#deep", "b", true, false],
  [["#a", "#deep"], "b", true, false],
  [["#a", "#b"], "b", false, true],
  ["#nope", "b", false, true],
  [null, "#nope", false, false],
])("of %j and %j, same is %s and different is %s", (left, right, same, different) => {
  expect([dom.areElementsSame(left, right), dom.areElementsDifferent(left, right)]).toEqual([same, different]);
});

test.each([
  ["#deep", "#grid", [true, true, true]],
  ["#grid", "#grid", [false, true, false]],
  ["#out", "#grid", [false, false, false]],
  ["p", "#grid", [false, false, true]],
  ["#nope", "#grid", [false, false, false]],
  ["#a", null, [false, false, false]],
])("whether %s is a child of, within, and found in %s is %j", (child, parent, expected) => {
  const checks = [dom.isElementChildOf, dom.isElementSameOrChildOf, dom.hasParentElement];
  expect(checks.map((check) => check(child, parent))).toEqual(expected);
});

test("findAllFocusable lists tab stops, and leaves out the disabled, the inert and negative indexes", () => {
  document.body.innerHTML = `<a id=a href=/></a><a></a><form><input id=b><input type=hidden><button disabled></button>
    <fieldset disabled><input></fieldset><p id=c tabindex=0></p><button tabindex=-1></button></form>
    <details><summary id=d></summary></details><p id=e contenteditable></p><div inert><input></div>`;
  expect(ids(dom.findAllFocusable())).toBe("a b c d e");
  expect(ids(dom.findAllFocusable("form"))).toBe("b c");
});
