// A rendered page is served to Chromium, with scripts off and then on.
import { createServer } from "node:http";
import { runInThisContext } from "node:vm";
import { afterAll, expect, test } from "vitest";
import { renderToString } from "../../src/server/index.ts";
import { openChromium } from "../support/chromium.js";
import { bundleExpression } from "../support/role-engine.js";

const components = bundleExpression(`
  import { html, LitElement } from "lit";
  import { upgrade } from "./src/dom/index.ts";
  import { Component, stylesheet, Templated, template } from "./src/element/index.ts";
  const styles = stylesheet\`button { color: rgb(1, 2, 3) }\`;
  customElements.define("as-component", class extends Component {
    static properties = { count: { type: Number } };
    static styles = styles;
    count = 0;
    render() { return [["button", { "@click": () => this.count++ }, this.count], ["input", { ".value": "" }]]; }
  });
  customElements.define("as-templated", class extends Templated(HTMLElement, {
    template: template\`<button id="add">0</button><input>\`, stylesheets: [styles], shadowy: true,
  }) {
    connectedCallback() {
      this.render();
      this.$.add.addEventListener("click", () => this.$.add.textContent++);
    }
  });
  customElements.define("as-upgraded", class extends HTMLElement {
    constructor() {
      super();
      upgrade(this, '<style>button { color: rgb(1, 2, 3) }</style><button #add @click="add">0</button><input>');
    }
    add() { this.$refs.add.textContent++; }
  });
  customElements.define("as-lit", class extends LitElement {
    constructor() {
      super();
      this.shadowRoot?.replaceChildren();
    }
    render() { return html\`<b>Lit</b>\`; }
  });
  export {};`);
runInThisContext(components);

const TAGS = ["as-component", "as-templated", "as-upgraded"];
const html = await renderToString(`<!doctype html>${TAGS.map((tag) => `<${tag}></${tag}>`).join("")}<as-lit></as-lit>`);
const server = createServer((_, response) => response.setHeader("content-type", "text/html").end(html));
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
afterAll(() => server.close());

async function open(javaScriptEnabled, onTestFinished) {
  const address = `http://127.0.0.1:${server.address().port}/`;
  const { page, close } = await openChromium({ javaScriptEnabled }, address);
  onTestFinished(close);
  await page.goto(address);
  return page;
}

const colourOf = (button) => button.evaluate((element) => getComputedStyle(element).color);

test("with scripts off, the page is whole and styled", async ({ onTestFinished }) => {
  const page = await open(false, onTestFinished);
  for (const tag of TAGS) expect(await colourOf(page.locator(`${tag} button`))).toBe("rgb(1, 2, 3)");
});

test("with scripts on, components keep the server's nodes and what was typed, and a click works", async ({
  onTestFinished,
}) => {
  const page = await open(true, onTestFinished);
  for (const tag of TAGS) await page.locator(`${tag} input`).fill("typed");
  const before = await page.$$("button, input");
  await page.addScriptTag({ content: components });
  for (const tag of TAGS) {
    const button = page.locator(`${tag} button`);
    await button.click();
    await expect.poll(() => button.textContent()).toBe("1");
    expect([await colourOf(button), await page.locator(`${tag} input`).inputValue()]).toEqual([
      "rgb(1, 2, 3)",
      "typed",
    ]);
  }
  expect(await Promise.all(before.map((handle) => handle.evaluate((node) => node.isConnected)))).toEqual(
    Array(6).fill(true),
  );
});

test("a Lit element that empties the server's root is not shown twice", async ({ onTestFinished }) => {
  const page = await open(true, onTestFinished);
  await page.addScriptTag({ content: components });
  expect(await page.locator("as-lit b").allTextContents()).toEqual(["Lit"]);
});
