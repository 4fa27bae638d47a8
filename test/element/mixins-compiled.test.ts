import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { openChromium } from "../support/chromium.js";

const { page, close } = await openChromium();
afterAll(close);

const IMPORTS = `
  import { BehaviorSubject, Subject } from "rxjs";
  import { RxLitElement } from "./src/adapters/lit.ts";
  import * as tagwright from "./src/element/index.ts";
  const { Component, Subscribing, subscribe, Templated, template } = tagwright;`;

function compile(source: string, options = {}): string {
  const stdin = { contents: IMPORTS + source, loader: "ts", resolveDir: process.cwd() } as const;
  return buildSync({ stdin, bundle: true, write: false, target: "es2022", ...options }).outputFiles[0].text;
}

async function run(source: string, compilerOptions = {}) {
  await page.goto("about:blank");
  await page.addScriptTag({ content: compile(source, { tsconfigRaw: { compilerOptions } }) });
  return page.evaluate("window.result");
}

test.each([
  ["RxLitElement", true],
  ["RxLitElement", false],
  ["Component", true],
  ["Component", false],
])("the legacy decorator feeds a %s (native fields: %s)", async (base, useDefineForClassFields) => {
  const source = `
    const [numbers, overridden] = [new BehaviorSubject(1), new Subject()];
    class Parent extends ${base} {
      @subscribe(numbers) field: number = 0;
      @subscribe(overridden) contested: number;
    }
    class Child extends Parent {
      @subscribe(numbers) accessor stored: number = 0;
      @subscribe(numbers) contested: number;
    }
    customElements.define("x-child", Child);
    const element = new Child();
    const look = () => [element.field, element.stored, element.contested, numbers.observed, overridden.observed].join();
    const result = window.result = [look()];
    document.body.append(element);
    result.push(look());
    element.remove();
    numbers.next(2);
    result.push(look());
    document.body.append(element);
    result.push(look());`;
  expect(await run(source, { experimentalDecorators: true, useDefineForClassFields })).toEqual([
    "0,0,,false,false",
    "1,1,1,true,false",
    "1,1,1,false,false",
    "2,2,2,true,false",
  ]);
});

test("the browser's own Observable is a source, and is ended on removal", async () => {
  const source = `
    customElements.define("x-a", class extends Subscribing(Component) {});
    const element = document.body.appendChild(document.createElement("x-a"));
    const result = window.result = [];
    element.subscribe("value", new Observable((subscriber) => {
      subscriber.addTeardown(() => result.push("ended"));
      subscriber.next(1);
    }));
    result.push(element.value);
    element.remove();`;
  expect(await run(source)).toEqual([1, "ended"]);
});

test("a removed element is collected while its source lives on", async () => {
  await run(`
    const source = window.source = new BehaviorSubject(1);
    const sinks = window.sinks = [];
    window.gone = [RxLitElement, Subscribing(Component)].map((Base, index) => {
      class Demo extends Base { @subscribe(source) decorated = 0; }
      customElements.define("x-" + index, Demo);
      const element = document.body.appendChild(new Demo());
      element.subscribe("called", source);
      element.subscribe("endless", { subscribe(sink) { sinks.push(sink); } });
      element.remove();
      return new WeakRef(element);
    });`);
  const session = await page.context().newCDPSession(page);
  const areCollected = async () => {
    await session.send("HeapProfiler.collectGarbage");
    return page.evaluate("gone.map((reference) => !reference.deref())");
  };
  await expect.poll(areCollected, { timeout: 60_000 }).toEqual([true, true]);
});

test("a Templated element that is defined before the parser reaches it is not doubled", async () => {
  const script = compile(`
    customElements.define("x-early", class extends Templated(HTMLElement, { template: "<p id=p></p>" }) {
      connectedCallback() { this.render(); this.$.p.textContent = "live"; }
    });`);
  await page.goto("about:blank");
  await page.setContent(`<script>${script}</script><x-early><div data-templated><p id=p>served</p></div></x-early>`);
  expect(await page.locator("x-early").textContent()).toBe("live");
});

test("a module that declares components in every style loads in bare Node", () => {
  const source = `
    const { defineProperties, defineablePropertiesMixin, DestroyMixin, functionElement, Morphable, stylesheet } = tagwright;
    const options = { template: template\`<p></p>\`, stylesheets: [stylesheet\`p {}\`], attributes: ["a"] };
    class A extends Templated(globalThis.HTMLLIElement, options) {}
    class B extends DestroyMixin(Morphable(Subscribing(defineProperties(Component, { a: {} })))) {
      @subscribe(new Subject()) value;
    }
    const classes = [A, B, Templated(class {}), functionElement(() => {}), defineablePropertiesMixin(RxLitElement)];
    console.log(classes.length, typeof document);`;
  const input = compile(source, { platform: "node", format: "esm", packages: "external" });
  expect(execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" })).toBe("5 undefined\n");
});
