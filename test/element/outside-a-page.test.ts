import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { openChromium } from "../support/chromium.js";
import { bundleExpression } from "../support/role-engine.js";

test.each(["dom", "element", "context", "attribute", "bindable", "rxjs"])(
  "tagwright/%s loads in bare Node, and adds no global",
  (entry) => {
    const program = `const before = Reflect.ownKeys(globalThis);
      const names = Object.keys(await import("tagwright/${entry}"));
      console.log(names.length > 0, Reflect.ownKeys(globalThis).filter((name) => !before.includes(name)));`;
    expect(execFileSync(process.execPath, ["--input-type=module"], { input: program, encoding: "utf8" })).toBe(
      "true []\n",
    );
  },
);

test("a removed component is collected", async ({ onTestFinished }) => {
  const { page, close } = await openChromium();
  onTestFinished(close);
  await page.evaluate(`(async () => {
    const { Component, stylesheet } = ${bundleExpression('export * from "./src/element/index.ts";')};
    customElements.define("x-note", class extends Component {
      static properties = { text: { reflect: true } };
      static styles = stylesheet\`p { color: red }\`;
      text = "a";
      render() { return ["p", { "@click": () => this.remove() }, this.text]; }
    });
    const element = document.body.appendChild(document.createElement("x-note"));
    await element.updateComplete;
    element.shadowRoot.firstChild.click();
    window.gone = new WeakRef(element);
  })()`);
  const session = await page.context().newCDPSession(page);
  const isCollected = () => session.send("HeapProfiler.collectGarbage").then(() => page.evaluate("!gone.deref()"));
  await expect.poll(isCollected, { timeout: 60_000 }).toBe(true);
});
