import { Idiomorph } from "idiomorph";
import { LitElement } from "lit";
import { expect, test } from "vitest";
import { Component, defineProperties, Morphable } from "../../src/element/index.ts";
import { define, stage } from "./mixin-support.ts";

test.each([
  ["LitElement", defineProperties(Morphable(LitElement), { tone: { initialValue: "calm", reflect: true } })],
  [
    "Component",
    class extends Morphable(Component) {
      static properties = { tone: { reflect: true } };
      tone = "calm";
    },
  ],
])("a %s that idiomorph strips of an attribute gets its default back", async (_, Class) => {
  const tag = define(Class);
  const container = stage(`<${tag}></${tag}>`);
  const element = container.firstChild;
  for (const [attributes, tone] of [
    ["", "calm"],
    ["tone=loud", "loud"],
    ["", "calm"],
  ]) {
    await element.updateComplete;
    await Idiomorph.morph(container, `<${tag} ${attributes}></${tag}>`, { morphStyle: "innerHTML" });
    await element.updateComplete;
    expect(container.firstChild).toBe(element);
    expect([element.tone, element.getAttribute("tone")]).toEqual([tone, tone]);
  }
});
