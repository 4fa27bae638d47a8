import { expect, test } from "vitest";
import * as dom from "../../src/dom/index.ts";

const { $, createElement } = dom;

test("a form's controls do not hide its style, dataset, attributes or methods", () => {
  const form = $.form(["style", "dataset", "attributes", "remove"].map((name) => $.input({ name })));
  $(document.body).append(form);
  form.style.color = "red";
  dom.setCssVar("--gap", 1, form.element);
  expect([dom.getStyle(form.element, "color"), dom.getCssVar("--gap", form.element)]).toEqual(["red", 1]);
  expect(dom.wrapDataset(form.element, { step: 2 }).getAll()).toEqual({ step: 2 });
  expect(dom.findAttributes(form.element, /^data-/)).toHaveLength(1);
  form.remove();
  expect(form.element.isConnected).toBe(false);
});

test("a slider takes its value although its limits are given after it", () => {
  expect($.input({ type: "range", value: 150, attribs: { max: 200 } }).value).toBe("150");
  expect(createElement("input", { type: "range", value: "150", max: "200" }).value).toBe("150");
});
