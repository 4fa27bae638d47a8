import { afterEach, describe, expect, test } from "vitest";
import * as dom from "../../src/dom/index.ts";

afterEach(() => {
  document.body.replaceChildren();
  document.documentElement.removeAttribute("style");
});

function mount(html = "<div id=box></div>"): HTMLElement {
  document.body.innerHTML = html;
  return document.body.firstElementChild as HTMLElement;
}

const targetLast =
  (helper) =>
  (target, ...rest) =>
    helper(...rest, target);

const families = [
  {
    family: "attributes",
    a: "aria-level",
    b: "title",
    absent: null,
    get: dom.getAttribute,
    getMany: dom.getAttributes,
    set: dom.setAttribute,
    setMany: dom.setAttributes,
    remove: dom.removeAttribute,
    removeMany: dom.removeAttributes,
    has: dom.hasAttribute,
    hasAll: dom.hasAllAttributes,
    hasSome: dom.hasSomeAttributes,
  },
  {
    family: "dataset",
    a: "rowId",
    b: "data-label",
    absent: undefined,
    get: dom.getDatasetValue,
    getMany: dom.getDatasetEntries,
    set: dom.setDatasetEntry,
    setMany: dom.setDatasetEntries,
    remove: dom.removeDatasetEntry,
    removeMany: dom.removeDatasetEntries,
    has: dom.hasDatasetEntry,
    hasAll: dom.hasAllDatasetEntries,
    hasSome: dom.hasSomeDatasetEntries,
  },
  {
    family: "CSS variables",
    a: "--rowCount",
    b: "--gap",
    absent: undefined,
    get: targetLast(dom.getCssVar),
    getMany: targetLast(dom.getCssVars),
    set: targetLast(dom.setCssVar),
    setMany: targetLast(dom.setCssVars),
    remove: targetLast(dom.removeCssVar),
    removeMany: targetLast(dom.removeCssVars),
    has: (target, name, value) => dom.hasCssVar(name, value, target),
    hasAll: targetLast(dom.hasAllCssVars),
    hasSome: targetLast(dom.hasSomeCssVars),
  },
  {
    family: "styles",
    a: "zIndex",
    b: "font-size",
    absent: undefined,
    get: dom.getStyle,
    getMany: dom.getStyles,
    set: dom.setStyle,
    setMany: dom.setStyles,
    remove: dom.removeStyle,
    removeMany: dom.removeStyles,
    has: dom.hasStyle,
    hasAll: dom.hasAllStyles,
    hasSome: dom.hasSomeStyles,
  },
];

describe.each(families)(
  "$family",
  ({ a, b, absent, get, getMany, set, setMany, remove, removeMany, has, hasAll, hasSome }) => {
    test("what is set reads back, by element or by selector, and a length stays text", () => {
      const box = mount();
      expect(get(box, a)).toBe(absent);
      expect(set("#box", a, 2)).toBe(box);
      expect(getMany(box, [a, b])).toStrictEqual({ [a]: 2, [b]: absent });
      expect(setMany(box, { [a]: 0, [b]: "10px" })).toBe(box);
      expect([get("#box", a), get(box, b)]).toEqual([0, "10px"]);
    });

    test("removing, or setting undefined, leaves the entry absent and returns the element", () => {
      const box = mount();
      for (const clear of [() => remove(box, a), () => removeMany("#box", [b, a]), () => set(box, a, undefined)]) {
        set(box, a, 1);
        expect(clear()).toBe(box);
        expect(get(box, a)).toBe(absent);
      }
    });

    test("checks take names, or values among which null asks for presence", () => {
      const box = set(mount(), a, 0);
      expect([has(box, a), has(box, a, 0), has(box, a, "0"), has(box, a, 1), has(box, b)]).toEqual([
        true,
        true,
        true,
        false,
        false,
      ]);
      expect([hasAll(box, [a]), hasAll(box, [a, b]), hasAll(box, { [a]: null }), hasAll(box, { [a]: 1 })]).toEqual([
        true,
        false,
        true,
        false,
      ]);
      expect([
        hasSome(box, [a, b]),
        hasSome(box, [b]),
        hasSome(box, { [a]: 0, [b]: null }),
        hasSome(box, { [a]: 1 }),
      ]).toEqual([true, false, true, false]);
    });

    test.each(["#missing", null])("every operation throws InvalidElementError for the target %s", (target) => {
      const calls = [
        [get, a],
        [getMany, [a]],
        [set, a, 1],
        [setMany, {}],
        [remove, a],
        [removeMany, [a]],
        [has, a],
        [hasAll, [a]],
        [hasSome, [a]],
      ];
      for (const [helper, ...rest] of calls) expect(() => helper(target, ...rest)).toThrow(dom.InvalidElementError);
    });

    test("names of the wrong shape are refused with the shape that is wanted", () => {
      expect(() => getMany(mount(), a)).toThrow(/array of names/);
      expect(() => setMany(mount(), a)).toThrow(/object of names and values/);
      expect(() => set(mount(), { [a]: 1 }, 1)).toThrow(/name must be a string/);
    });

    test("SVG elements and detached elements have the store too", () => {
      expect(get(set(dom.createElement("circle"), a, 3), a)).toBe(3);
    });
  },
);

test.each([
  ["", true],
  ["true", true],
  ["false", false],
  ["-1.5", -1.5],
  [".5", 0.5],
  ["1e3", 1000],
  ["007", 7],
  ['{"a":[1]}', { a: [1] }],
  ['"quoted"', "quoted"],
  ["[draft]", "[draft]"],
  ["10px", "10px"],
  ["12 High St", "12 High St"],
  ["2026-01-02", "2026-01-02"],
  ["0x10", "0x10"],
  [" ", " "],
  ["Infinity", "Infinity"],
  ["12e3456", "12e3456"],
  ["12345678901234567890", "12345678901234567890"],
])("the text %j reads as %j", (text, value) => {
  expect(dom.getAttribute(dom.setAttribute(mount(), "title", text), "title")).toEqual(value);
});

test.each([
  [true, "true"],
  [false, "false"],
  [0, "0"],
  [null, ""],
  [{ a: [1] }, '{"a":[1]}'],
  ['"><b>', '"><b>'],
])("the value %j is written as %j", (value, text) => {
  expect(dom.setAttribute(mount(), "title", value).getAttribute("title")).toBe(text);
});

test("a check finds true in a bare attribute, and an object however it is spaced", () => {
  const input = mount(`<input disabled data-at='{ "x": 1 }'>`);
  expect(dom.hasAttribute(input, "disabled", true)).toBe(true);
  expect(dom.hasAttribute(input, "disabled", false)).toBe(false);
  expect(dom.hasDatasetEntry(input, "at", { x: 1 })).toBe(true);
});

test("an error for a missing target names the selector and the entry", () => {
  expect(() => dom.getAttribute("#nope", "role")).toThrow(
    'Cannot get the attribute "role": nothing in the document matches "#nope".',
  );
});

test("a name that would break out of markup, or a value with no JSON, throws InvalidAttributeError", () => {
  const cycle: unknown[] = [];
  cycle.push(cycle);
  expect(() => dom.setAttribute(mount(), "a><b", 1)).toThrow(dom.InvalidAttributeError);
  expect(() => dom.setDatasetEntry(mount(), "a b=c", 1)).toThrow(dom.InvalidAttributeError);
  expect(() => dom.setAttribute(mount(), "a", cycle)).toThrow(dom.InvalidAttributeError);
  expect(() => dom.setAttribute(mount(), "a", () => 1)).toThrow(dom.InvalidAttributeError);
});

test("a dataset key may be written either way, and members of Object are not entries", () => {
  const box = dom.setDatasetEntry(mount(), "rowId", 4);
  expect(box.getAttribute("data-row-id")).toBe("4");
  expect(dom.getDatasetValue(box, "data-row-id")).toBe(4);
  expect(dom.hasDatasetEntry(box, "constructor")).toBe(false);
});

test("CSS variables are by default the root element's", () => {
  expect(dom.setCssVars({ "--a": 1, "--b": 2 })).toBe(document.documentElement);
  dom.setCssVar("--c", 3);
  dom.removeCssVar("--a");
  dom.removeCssVars(["--b"]);
  expect([dom.getCssVar("--c"), dom.getCssVars(["--a"])]).toEqual([3, { "--a": undefined }]);
  expect([dom.hasCssVar("--c"), dom.hasAllCssVars(["--c"]), dom.hasSomeCssVars(["--b"])]).toEqual([true, true, false]);
});

test("a CSS variable without its hyphens cannot be got or set, and is never taken for a style", () => {
  const box = mount('<p style="color: red">');
  expect(() => dom.getCssVar("color", box)).toThrow(dom.InvalidCssVarError);
  expect(() => dom.setCssVar("color", "blue", box)).toThrow('Write "--color"');
  expect(dom.hasCssVar("color", undefined, box)).toBe(false);
  expect(dom.removeCssVar("color", box).style.color).toBe("red");
});

test("selectors have the documented form, with names in kebab case", () => {
  expect(dom.selectAttribute("role")).toBe("[role]");
  expect(dom.selectAttribute("ariaLabel", "", "a")).toBe('a[aria-label=""]');
  expect(dom.selectAttributes({ role: "cell", "aria-colindex": 2, hidden: null }, "*")).toBe(
    '*[role="cell"][aria-colindex="2"][hidden]',
  );
  expect(dom.selectDatasetEntry("rowId", false, "tr")).toBe('tr[data-row-id="false"]');
  expect(dom.selectDatasetEntries({ a: 1, "data-b": null })).toBe('[data-a="1"][data-b]');
});

test.each(["two\nlines", '"], body, [a="', "back\\slash", "\t😀", { a: "b" }])(
  "the value %j is selected as text",
  (value) => {
    const box = dom.setAttributes(mount(), { title: value, "data-x": value });
    expect(dom.findAllElements(dom.selectAttribute("title", value))).toEqual([box]);
    expect(dom.findAllElements({ withDataset: { x: value } })).toEqual([box]);
  },
);

test("a name or a tag cannot break out of a selector", () => {
  mount();
  expect(dom.findElement(dom.selectAttribute("x], [id"))).toBe(null);
  expect(dom.findElement(dom.selectAttribute("id", null, "body, div"))).toBe(null);
  expect(() => dom.selectAttribute("")).toThrow(dom.InvalidAttributeError);
});

test("a wrapped dataset reads and writes the element's, and chains", () => {
  const box = mount("<p data-kept=yes>");
  const data = dom.wrapDataset("p", { rowId: 1, open: false });
  expect(data.element).toBe(box);
  expect(
    data
      .set("rowId", 2)
      .setAll({ tags: ["a"] })
      .remove("open")
      .get("rowId"),
  ).toBe(2);
  expect(data.getAll()).toEqual({ kept: "yes", rowId: 2, tags: ["a"] });
  expect(box.getAttribute(data.attributeNameFor("rowId"))).toBe("2");
  expect(() => dom.wrapDataset("#nope")).toThrow(dom.InvalidElementError);
});
