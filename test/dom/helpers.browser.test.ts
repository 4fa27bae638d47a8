import { afterEach, expect, test, vi } from "vitest";
import * as dom from "../../src/dom/index.ts";

afterEach(() => {
  vi.useRealTimers();
  document.body.replaceChildren();
  scrollTo(0, 0);
});

function mount(html: string): HTMLElement {
  document.body.innerHTML = html;
  return document.body.firstElementChild as HTMLElement;
}

test("properties that reflect are set as properties", () => {
  expect(dom.createElement("div", { id: "example", ariaLabel: "Hello!" }).outerHTML).toBe(
    '<div id="example" aria-label="Hello!"></div>',
  );
});

test("a select's value chooses among its children", () => {
  const options = ["a", "b"].map((text) => dom.createElement("option", {}, text));
  expect(dom.createElement("select", { value: "b" }, ...options).value).toBe("b");
});

test("CSS variables are inherited and come from style sheets, while styles are only inline", () => {
  mount("<style>div { --gap: 4px; color: red }</style><div><p></p></div>");
  expect([dom.getCssVar("--gap", "p"), dom.getStyle("div", "color")]).toEqual(["4px", undefined]);
});

test("irregular style keys work, and a value cannot add a declaration", () => {
  const box = dom.setStyles(mount("<p>"), { cssFloat: "left", webkitLineClamp: 2, color: "red; top: 0" });
  expect([box.style.cssFloat, box.style.webkitLineClamp, box.style.top]).toEqual(["left", "2", ""]);
});

test.each([
  ["<input type=date value=2026-01-02>", new Date("2026-01-02")],
  ["<input type=number value=0>", 0],
  ["<input type=number>", ""],
  ["<input type=checkbox checked>", true],
  ["<input type=radio>", false],
  ["<input value=12>", "12"],
  ["<textarea>hi</textarea>", "hi"],
  ["<select><option>2</select>", 2],
  ["<select></select>", ""],
])("the value of %s is %j", (html, value) => {
  expect(dom.getElementValue(mount(html))).toEqual(value);
});

test("an input's width fits its value or placeholder, with padding and border", () => {
  const input = mount(
    '<input style="font: 20px monospace; padding: 0 5px; border: 1px solid; box-sizing: border-box">',
  );
  expect(dom.getInputWidth(input)).toBe(12);
  input.placeholder = "some  words";
  const width = dom.getInputWidth(input);
  input.value = "other words";
  expect(dom.getInputWidth(input)).toBe(width);
  expect(dom.isElementScrollable(dom.setStyle(input, "width", `${width + 2}px`))).toBe(false);
  expect(dom.isElementScrollable(dom.setStyle(input, "width", `${width - 8}px`))).toBe(true);
});

test("focusElement looks its target up after the delay, inside the parent, and then calls back", () => {
  vi.useFakeTimers();
  const onDone = vi.fn();
  dom.focusElement("input", { delay: 50, parent: "form", preventScroll: true, onDone });
  dom.focusElement("#nope", { onDone });
  mount('<input><form style="margin-top: 3000px"><input id=late></form>');
  vi.advanceTimersByTime(49);
  expect(onDone).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect([document.activeElement.id, scrollY]).toEqual(["late", 0]);
  expect(onDone.mock.calls).toEqual([[document.activeElement]]);
  expect(() => dom.focusElement("input", { onDone: "go" })).toThrow(/must be a function/);
});

test("keepElementVisibleIn scrolls the parent no further than it must", () => {
  const list = mount(
    `<div style="height: 100px; overflow: hidden; border: 3px solid">${'<div style="height: 40px"></div>'.repeat(10)}</div>`,
  );
  const scrollFor = (index: number): number => {
    dom.keepElementVisibleIn(list.children[index], list);
    return list.scrollTop;
  };
  expect([1, 5, 4, 1].map(scrollFor)).toEqual([0, 140, 140, 40]);
  expect([dom.isElementScrollable(list), dom.isElementScrollable(list.firstChild)]).toEqual([true, false]);
});

test("keepElementVisibleIn scrolls the page too, on both axes", () => {
  const box = mount('<div style="position: absolute; top: 3000px; left: 3000px; width: 9px; height: 9px"></div>');
  scrollTo(100, 100);
  dom.keepElementVisibleIn(box, document.scrollingElement);
  expect(dom.isElementInViewport(box)).toBe(true);
});

const placed = (left: number, size = 100): HTMLElement =>
  mount(`<div id=box style="position: fixed; top: 0.3px; left: ${left}px; width: ${size}px; height: 33.3px"></div>`);

test("by default an element is in the viewport only if all of it is", () => {
  expect([0.7, -1, innerWidth - 99].map((left) => dom.isElementInViewport(placed(left)))).toEqual([true, false, false]);
  expect(dom.isElementInViewport(`#${placed(0).id}`)).toBe(true);
});

test("amount is the share that must be inside, and 0 asks that none is", () => {
  expect([0.5, 0.51, 0].map((amount) => dom.isElementInViewport(placed(-50), { amount }))).toEqual([
    true,
    false,
    false,
  ]);
  expect(dom.isElementInViewport(placed(-500), { amount: 0 })).toBe(true);
  expect(() => dom.isElementInViewport(placed(0), { amount: 50 })).toThrow(/share from 0 to 1/);
});

test("the viewport may be any rectangle", () => {
  const viewport = { top: 0, left: -200, right: -100, bottom: 50 };
  expect([-200, 0].map((left) => dom.isElementInViewport(placed(left), { viewport }))).toEqual([true, false]);
});

test("an element without area is not in the viewport, and a missing one throws", () => {
  expect(dom.isElementInViewport(placed(5, 0))).toBe(false);
  expect(() => dom.isElementInViewport("#nope")).toThrow(dom.InvalidElementError);
});
