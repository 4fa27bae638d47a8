import { LitElement } from "lit";
import { describe, expect, test } from "vitest";
import { Component, defineablePropertiesMixin, defineProperties, ReactiveElement } from "../../src/element/index.ts";
import { create, define, mount, stage } from "./mixin-support.ts";

describe.each([
  ["LitElement", LitElement],
  ["ReactiveElement", ReactiveElement],
  ["Component", Component],
])("on %s", (_, Base) => {
  test("a property starts with its initial value, which is not cloned, and is reactive", async () => {
    const list = [];
    const seen = [];
    const element = mount(
      class extends defineProperties(Base, { list: { initialValue: list }, count: { initialValue: 1 } }) {
        updated() {
          seen.push(this.count);
        }
      },
    );
    expect(element.list).toBe(list);
    await element.updateComplete;
    element.count = 2;
    await element.updateComplete;
    expect(seen).toEqual([1, 2]);
  });

  test("an attribute in the markup wins over the initial value", async () => {
    const tag = define(defineProperties(Base, { count: { initialValue: 1, type: Number } }));
    const element = stage(`<${tag} count=5></${tag}>`).firstChild;
    await element.updateComplete;
    expect(element.count).toBe(5);
  });

  test("a value from before the upgrade wins over the initial value", async () => {
    const tag = `early-${Math.random().toString(36).slice(2)}`;
    const element = stage(`<${tag}></${tag}>`).firstChild;
    element.count = 7;
    customElements.define(tag, defineProperties(Base, { count: { initialValue: 1 } }));
    await element.updateComplete;
    expect(element.count).toBe(7);
  });

  test("chained calls merge their properties, the last one wins, and the parent is left alone", () => {
    const First = defineablePropertiesMixin(Base).defineProperties({ a: { initialValue: 1 }, b: { initialValue: 2 } });
    const Second = First.defineProperties({ b: { initialValue: 3 }, c: { initialValue: null } });
    expect(Object.keys(First.properties)).toEqual(["a", "b"]);
    expect(Object.keys(Second.properties)).toEqual(["a", "b", "c"]);
    const { a, b, c } = create(Second);
    expect([a, b, c]).toEqual([1, 3, null]);
  });

  test("a definition with no initial value keeps the parent's value", () => {
    const Parent = defineProperties(Base, { a: { initialValue: 1 } });
    expect(create(defineProperties(Parent, { a: { type: Number } })).a).toBe(1);
  });

  test.each([true, false])("a parent's properties and accessors still work (parent defined: %s)", async (isDefined) => {
    class Parent extends Base {
      static properties = { level: {}, title: {} };
      #level = 0;
      get level() {
        return this.#level;
      }
      set level(value) {
        this.#level = Math.min(value, 10);
      }
    }
    if (isDefined) define(Parent);
    const element = mount(defineProperties(Parent, { other: {} }));
    await element.updateComplete;
    element.title = "new";
    expect([element.isUpdatePending, element.hasAttribute("title")]).toEqual([true, false]);
    element.level = 99;
    expect(element.level).toBe(10);
  });
});

test.each([LitElement, Component])("the base's other options apply (%#)", async (Base) => {
  const element = mount(defineProperties(Base, { isOn: { initialValue: true, type: Boolean, reflect: true } }));
  await element.updateComplete;
  expect(element.getAttribute("ison")).toBe("");
});
