import { expect, test } from "vitest";
import { CustomAttributeRegistry } from "../../src/attribute/index.ts";
import * as dom from "../../src/dom/index.ts";
import { Templated } from "../../src/element/index.ts";
import { freshTag, mount } from "../support/define.js";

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

const NAMES = ["append", "children", "contains", "focus", "id", "matches"];
const CONTROLS = NAMES.map((name) => `<input name="${name}">`).join("");

test("a form is built, found and focused whatever its controls are named", async () => {
  const inputs = () => NAMES.map((name) => createElement("input", { name }));
  expect($.form([inputs(), "end"]).element.textContent).toBe("end");
  const form = createElement("form", { tabIndex: 0 }, ...inputs(), "end");
  document.body.replaceChildren(form);
  expect(dom.findElement({ withSelector: "form", withAttributes: "tabindex" })).toBe(form);
  for (const isInside of [dom.isElementChildOf, dom.isElementSameOrChildOf, dom.hasParentElement]) {
    expect(isInside(form.firstChild, form)).toBe(true);
  }
  await new Promise((onDone) => dom.focusElement(form, { onDone }));
  expect(document.activeElement).toBe(form);
});

test("upgrade finds a server's elements in such a form", () => {
  const host = document.createElement("div");
  const root = dom.createShadowRoot(host, `<form>${CONTROLS}<b>1</b><b>2</b></form>`);
  dom.upgrade(host, `<form>${CONTROLS}<b>0</b><b #second>0</b></form>`);
  expect(host.$refs.second).toBe(root.querySelector("b + b"));
});

test("such a form can have a custom attribute, and be a registry's root", () => {
  document.body.innerHTML = `<form auto-save="on">${CONTROLS}</form>`;
  const [form] = document.forms;
  const registry = new CustomAttributeRegistry(form);
  registry.define("auto-save", class {});
  expect(registry.get(form, "auto-save").value).toBe("on");
});

test("such a form can be Templated, or be in a template", async () => {
  const template = `<form id="order">${CONTROLS}</form>`;
  const element = await mount(Templated(HTMLElement, { template, cacheIDs: true }));
  element.render();
  expect(element.$.order).toBe(element.querySelector("form"));

  const tag = freshTag();
  customElements.define(tag, Templated(HTMLFormElement, { template: "new" }), { extends: "form" });
  document.body.innerHTML = `<form is=${tag}>${CONTROLS}</form><form is=${tag}>${CONTROLS}<div data-templated>old`;
  for (const form of document.forms) form.render();
  expect(Array.from(document.forms, (form) => form.textContent)).toEqual(["new", "old"]);
});

test("a slider takes its value although its limits are given after it", () => {
  expect($.input({ type: "range", value: 150, attribs: { max: 200 } }).value).toBe("150");
  expect(createElement("input", { type: "range", value: "150", max: "200" }).value).toBe("150");
});
