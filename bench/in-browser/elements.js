// Runs in the page: the same small element on each base, 10,000 times. Layout is left out, since it is not the base's work.
import { ReactiveElement as LitBase } from "@lit/reactive-element";
import { ReactiveElement as VideoBase } from "@videojs/element";
import { ReactiveElement } from "../../src/element/index.ts";

const COUNT = 10_000;

// Each base gets a class of its own text, so that none of them is slowed by what the engine learned from another.
const SOURCE = `return class extends Base {
  static properties = { label: { type: String }, count: { type: Number }, active: { type: Boolean } };
  constructor() { super(); this.label = "none"; this.count = 0; this.active = false; }
  createRenderRoot() { return this; }
  update(changed) { super.update(changed); this.textContent = this.label + this.count + this.active; }
}`;

export const CONTENDERS = {
  tagwright: ReactiveElement,
  "@videojs/element": VideoBase,
  "@lit/reactive-element": LitBase,
};

const tags = new Map(Object.keys(CONTENDERS).map((name, index) => [name, `bench-element-${index}`]));
for (const [name, tag] of tags)
  customElements.define(tag, new Function("Base", `// ${tag}\n${SOURCE}`)(CONTENDERS[name]));

export async function runRound(name) {
  const box = document.body.appendChild(document.createElement("div"));
  box.hidden = true;
  const elements = [];
  const steps = {
    create() {
      for (let index = 0; index < COUNT; index++) {
        const element = document.createElement(tags.get(name));
        element.setAttribute("label", "item");
        element.count = index;
        elements.push(box.appendChild(element));
      }
    },
    update() {
      for (const element of elements) {
        element.count++;
        element.active = true;
      }
    },
  };
  const samples = [];
  for (const [step, change] of Object.entries(steps)) {
    await new Promise((resolve) => setTimeout(resolve));
    const start = performance.now();
    change();
    await Promise.all(elements.map((element) => element.updateComplete));
    samples.push({ step, milliseconds: performance.now() - start, work: box.textContent });
  }
  box.remove();
  return samples;
}
