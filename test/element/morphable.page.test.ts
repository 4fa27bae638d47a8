import { LitElement } from "lit";
import { describe, expect, test } from "vitest";
import { Component, defineProperties, Morphable } from "../../src/element/index.ts";
import { create, define, mount, stage } from "./mixin-support.ts";

const properties = { tone: { reflect: true }, plain: {}, empty: { reflect: true } };
const initial = { tone: "calm", plain: "text", empty: null };
const definitions = Object.fromEntries(
  Object.entries(properties).map(([name, options]) => [name, { ...options, initialValue: initial[name] }]),
);

const withConstructor = (Base) =>
  class extends Morphable(Base) {
    static properties = properties;
    constructor() {
      super();
      Object.assign(this, initial);
    }
  };

describe.each([
  ["LitElement", withConstructor(LitElement)],
  ["Component", withConstructor(Component)],
  ["defined properties of LitElement", Morphable(defineProperties(LitElement, definitions))],
  ["defined properties of Component", defineProperties(Morphable(Component), definitions)],
  [
    "class fields of Component",
    class extends Morphable(Component) {
      static properties = properties;
      tone = "calm";
      plain = "text";
      empty = null;
    },
  ],
])("on %s", (_, Base) => {
  const toneOf = async (element) => {
    await element.updateComplete;
    return [element.tone, element.getAttribute("tone")];
  };

  test.each([null, undefined])("a reflecting property set to %s has its default at the next update", async (value) => {
    const element = mount(class extends Base {});
    element.tone = "loud";
    await element.updateComplete;
    element.tone = value;
    expect(element.tone).toBe(value);
    expect(await toneOf(element)).toEqual(["calm", "calm"]);
  });

  test("a removed attribute comes back each time, and markup does not decide the default", async () => {
    const tag = define(class extends Base {});
    const element = stage(`<${tag} tone=loud></${tag}>`).firstChild;
    expect(await toneOf(element)).toEqual(["loud", "loud"]);
    for (let time = 0; time < 2; time++) {
      element.removeAttribute("tone");
      expect(await toneOf(element)).toEqual(["calm", "calm"]);
    }
  });

  test("a null before the first update is replaced, whether or not the element was connected", async () => {
    const [connected, detached] = [mount(class extends Base {}), create(class extends Base {})];
    connected.tone = detached.tone = null;
    stage().append(detached);
    expect(await toneOf(connected)).toEqual(["calm", "calm"]);
    expect(await toneOf(detached)).toEqual(["calm", "calm"]);
  });

  test("a subclass's constructor decides the default", async () => {
    const element = mount(
      class extends Base {
        constructor() {
          super();
          this.tone = "warm";
        }
      },
    );
    await element.updateComplete;
    element.tone = null;
    expect(await toneOf(element)).toEqual(["warm", "warm"]);
  });

  test("properties that do not reflect, or that start as null, can be null; other falsy values stay", async () => {
    const element = mount(class extends Base {});
    element.empty = "full";
    await element.updateComplete;
    Object.assign(element, { tone: "", plain: null, empty: null });
    await element.updateComplete;
    expect([element.tone, element.plain, element.empty]).toEqual(["", null, null]);
  });

  test("a willUpdate that does not call its parent's changes nothing", async () => {
    const element = mount(
      class extends Base {
        willUpdate() {}
      },
    );
    await element.updateComplete;
    element.tone = null;
    expect(await toneOf(element)).toEqual(["calm", "calm"]);
  });
});
