// What can be seen only in a process of its own: the order of imports, uncaught errors, and what stays in memory.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

const REGISTERED = `import "tagwright/server/register"; import { renderToString } from "tagwright/server";`;

function run(program: string) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--expose-gc", "--input-type=module"], {
    input: program,
    encoding: "utf8",
  });
  return { status, stdout: stdout.trim(), stderr };
}

test.each([
  [
    "tagwright/element",
    `import { Component } from "tagwright/element"; ${REGISTERED} customElements.define("x-a", class extends Component {});`,
  ],
  ["Lit", `import "lit"; ${REGISTERED}`],
  [
    "Lit, with no register at all",
    `import "lit"; import { renderToString } from "tagwright/server"; await renderToString("");`,
  ],
])("importing %s first gets an error that says so", (_, program) => {
  expect(run(program).stderr).toContain('Import "tagwright/server/register" before any component');
});

test("tagwright/server by itself changes no global, and renders", () => {
  const program = `import { createWindow, renderToString } from "tagwright/server"; createWindow();
    console.log(await renderToString("<p>"), typeof document, typeof HTMLElement, typeof window);`;
  expect(run(program).stdout).toBe("<p></p> undefined undefined undefined");
});

const LATE = `${REGISTERED}
  const busy = (element) => element.dispatchEvent(Object.assign(new Event("pending-task"), { complete: new Promise((resolve) => setTimeout(resolve, 50)) }));
  customElements.define("x-async", class extends HTMLElement { async connectedCallback() { await 0; throw new Error("async"); } });
  customElements.define("x-timer", class extends HTMLElement { connectedCallback() { busy(this); setTimeout(() => { throw new Error("timer"); }); } });
  customElements.define("x-fine", class extends HTMLElement { connectedCallback() { busy(this); } });`;

test.each(["", 'process.on("unhandledRejection", () => {});'])(
  "an error that no caller can catch rejects its render, and the process lives: %s",
  (listener) => {
    const program = `${LATE} ${listener}
    const renders = ["x-async", "x-timer", "x-fine"].map((tag) => renderToString("<" + tag + ">").catch(({ message }) => message));
    console.log((await Promise.all(renders)).join("|"), process.listenerCount("uncaughtException"));`;
    const stdout = "<x-async> failed to render: async|<x-timer> failed to render: timer|<x-fine></x-fine> 0";
    expect(run(program)).toEqual({ status: 0, stdout, stderr: "" });
  },
);

test("an error from outside any render still ends the process", () => {
  const { status, stderr } = run(
    `${LATE} setTimeout(() => Promise.reject(new Error("not ours"))); await renderToString("<x-fine>");`,
  );
  expect([status, stderr.includes("not ours")]).toEqual([1, true]);
});

test("a finished render keeps none of its elements", () => {
  const program = `${REGISTERED} import { html, LitElement } from "lit"; import { setTimeout as wait } from "node:timers/promises";
    const made = [];
    customElements.define("x-leaky", class extends LitElement {
      connectedCallback() {
        super.connectedCallback();
        made.push(new WeakRef(this));
        for (const target of [window, document]) target.addEventListener("resize", () => this.requestUpdate());
        new MutationObserver(() => this.requestUpdate()).observe(document.documentElement, { attributes: true });
        customElements.whenDefined("x-never").then(() => this.requestUpdate());
      }
      render() { return html\`<slot></slot>\`; }
    });
    for (let count = 0; count < 20; count++) await renderToString("<x-leaky>text</x-leaky>");
    await renderToString("");
    await wait(1);
    gc();
    console.log(made.length, made.filter((each) => each.deref()).length);`;
  expect(run(program).stdout).toBe("20 0");
});
