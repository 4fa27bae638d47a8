import { describe, expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { stylesheet, Templated, template } from "../../src/element/index.ts";
import { define, nextTask, stage } from "./mixin-support.ts";

const RED = "input { color: rgb(255, 0, 0); }";

describe.each([false, true])("over a server's markup, with shadowy: %s", (shadowy) => {
  /** A page as a server sends it, and a function that defines its element. */
  function serve(html: string) {
    const tag = `served-${Math.random().toString(36).slice(2)}`;
    const inside = shadowy
      ? `<template shadowrootmode=open>${html}<style>${RED}</style></template>`
      : `<div data-templated><style>${RED}</style>${html}</div>`;
    const container = stage();
    container.setHTMLUnsafe(`<${tag}><div>author</div>${inside}</${tag}>`);
    const element = container.firstChild;
    const upgrade = (options, setUp = (_element) => {}) =>
      customElements.define(
        tag,
        class extends Templated(HTMLElement, { shadowy, stylesheets: [stylesheet`${RED}`], ...options }) {
          connectedCallback() {
            this.render();
            setUp(this);
          }
        },
      );
    return { element, root: element.shadowRoot ?? element.lastChild, upgrade };
  }

  const FORM = '<input id="name"><button id="go">Go</button>';

  test.each([
    ["a template", { template: template`${FORM}` }],
    ["cached ids", { template: FORM, cacheIDs: true, rerenderable: true }],
    [
      "arrays",
      {
        template: [
          ["input", { id: "name" }],
          ["button", { id: "go" }, "Go"],
        ],
      },
    ],
  ])("nodes, typed text and focus stay, and nothing is doubled (%s)", async (_, options) => {
    const { element, root, upgrade } = serve(FORM);
    const [input, button] = root.querySelectorAll("input, button");
    input.focus();
    await userEvent.keyboard("Ada");
    const sent = [];
    upgrade(options, ({ $ }) => $.go.addEventListener("click", () => sent.push($.name.value)));
    await nextTask();
    button.click();
    expect(sent).toEqual(["Ada"]);
    expect(element.$.name).toBe(input);
    expect(input.getRootNode().activeElement).toBe(input);
    expect(root.innerHTML).toBe(shadowy ? FORM : `<style>${RED}</style>${FORM}`);
    expect(element.children.length).toBe(shadowy ? 1 : 2);
    expect(getComputedStyle(input).color).toBe("rgb(255, 0, 0)");
  });

  test("listeners in arrays are bound to the server's nodes", () => {
    const { root, upgrade } = serve("<button>Go</button>");
    const button = root.querySelector("button");
    let clicks = 0;
    upgrade({ template: ["button", { "@click": () => clicks++ }, "Go"] });
    button.click();
    expect(clicks).toBe(1);
  });

  test("the template's own last <style> stays", () => {
    const html = "<style>p { order: 1; }</style>";
    const { root, upgrade } = serve(html);
    upgrade({ template: html, stylesheets: [stylesheet`${RED}`, stylesheet``] });
    expect(root.lastChild.outerHTML).toBe(html);
  });

  test("elements that the component adds again are not doubled, and others stay", async () => {
    const { element, upgrade } = serve("<ul id=list><li>a</li><li>a</li><li>fetched</li></ul>");
    const add = () => element.$.list.insertAdjacentHTML("beforeend", "<li>a</li>");
    upgrade({ template: "<ul id=list></ul>" }, () => [add(), add()]);
    await nextTask();
    expect(element.$.list.textContent).toBe("fetchedaa");
    add();
    await nextTask();
    expect(element.$.list.textContent).toBe("fetchedaaa");
  });

  test.each([false, true])("$ still has what the server's run removed (cacheIDs: %s)", (cacheIDs) => {
    const { element, upgrade } = serve("<p>Done</p>");
    upgrade({ template: "<i id=spinner></i><p></p>", cacheIDs });
    expect([element.$.spinner.localName, element.$.spinner.isConnected]).toEqual(["i", false]);
  });

  test("a rerenderable element makes new nodes at its second render", () => {
    const { element, root, upgrade } = serve(FORM);
    const input = root.querySelector("input");
    upgrade({ template: FORM, rerenderable: true });
    element.render();
    expect([input.isConnected, root.querySelectorAll("input").length]).toEqual([false, 1]);
  });
});

test("a to-do list of customised built-ins adds, advances, counts and removes its items", async () => {
  const stages = ["todo", "doing", "done"];
  class Task extends Templated(HTMLLIElement, { attributes: ["state", "name"], template: template`<b></b><i>x</i>` }) {
    constructor(name) {
      super();
      Object.assign(this, { name, state: stages[0] });
    }
    connectedCallback() {
      this.render();
      this.addEventListener("click", ({ target }) => {
        if (target.localName === "i") this.remove();
        else this.state = stages[stages.indexOf(this.state) + 1];
      });
    }
    attributeChangedCallback(name, _old, text) {
      if (!this.rendered) return;
      if (name === "name") this.querySelector("b").innerText = text;
      else this.dispatchEvent(new Event("advance", { bubbles: true }));
    }
  }
  define(Task, { extends: "li" });
  const counts = stages.map((name) => `<span id="${name}-count">0</span>`).join("/");
  const tag = define(
    class extends Templated(HTMLElement, {
      template: template`<p id="report">${counts}</p><input id="new-task"><ul id="list"></ul>`,
      stylesheets: [stylesheet`${"..."}`],
      attributes: ["placeholder"],
    }) {
      connectedCallback() {
        this.render();
        this.addEventListener("keyup", ({ key, target }) => {
          if (key === "Enter") this.$.list.append(new Task(target.value));
        });
        this.addEventListener("advance", () => {
          for (const name of stages) {
            this.$[`${name}-count`].innerText = [...this.$.list.children].filter(({ state }) => state === name).length;
          }
        });
      }
      attributeChangedCallback(_name, _old, text) {
        if (this.rendered) this.$["new-task"].placeholder = text;
      }
    },
  );
  const { $ } = stage(`<${tag} placeholder="What next?"></${tag}>`).firstChild;
  expect($["new-task"].placeholder).toBe("What next?");
  $["new-task"].focus();
  await userEvent.keyboard("Milk{Enter}");
  expect([$.list.textContent, $.report.textContent]).toEqual(["Milkx", "1/0/0"]);
  $.list.querySelector("b").click();
  expect($.report.textContent).toBe("0/1/0");
  $.list.querySelector("i").click();
  expect($.list.children.length).toBe(0);
});
