// Each prepares a process, and returns its way to render a page.
import { runInThisContext, Script } from "node:vm";
import { bundleExpression } from "../../test/support/role-engine.js";

const bundle = () => bundleExpression('import "./bench/server/components.js"; export {};');

const escaped = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const sheetTexts = new WeakMap();

function stylesOf({ adoptedStyleSheets = [] }) {
  return adoptedStyleSheets.map((sheet) => {
    if (!sheetTexts.has(sheet)) sheetTexts.set(sheet, Array.from(sheet.cssRules, ({ cssText }) => cssText).join(""));
    return `<style>${sheetTexts.get(sheet)}</style>`;
  });
}

/** Neither of the other DOMs writes shadow roots with their styles by itself. */
function serialize(parent) {
  let html = "";
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    const { localName, shadowRoot } = node;
    if (!localName) {
      html +=
        node.nodeType === 8 ? `<!--${node.data}-->` : parent.localName === "style" ? node.data : escaped(node.data);
      continue;
    }
    html += `<${localName}`;
    for (const name of node.getAttributeNames()) html += ` ${name}="${escaped(node.getAttribute(name))}"`;
    html += ">";
    if (shadowRoot)
      html += `<template shadowrootmode="open">${serialize(shadowRoot)}${stylesOf(shadowRoot).join("")}</template>`;
    if (localName !== "input") html += `${serialize(node)}</${localName}>`;
  }
  return html;
}

async function renderOn({ document: { body } }, page) {
  body.innerHTML = page;
  await new Promise((resolve) => setImmediate(resolve));
  const html = serialize(body);
  body.innerHTML = "";
  return html;
}

/** Each opens a window in which the components are defined. The script is compiled once. */
const OPENERS = {
  async jsdom(script) {
    const { JSDOM } = await import("jsdom");
    return () => {
      const dom = new JSDOM("<!doctype html>", { runScripts: "outside-only" });
      script.runInContext(dom.getInternalVMContext());
      return { window: dom.window, close: () => dom.window.close() };
    };
  },
  async "happy-dom"(script) {
    const { Window } = await import("happy-dom");
    return () => {
      const window = new Window();
      script.runInContext(window);
      return { window, close: () => window.happyDOM.close() };
    };
  },
};

/** A window that is kept can render one page at a time. To keep renders apart, as ours are, each needs its own. */
function onEitherWindow([name, prepare]) {
  const kept = async () => {
    const { window } = (await prepare(new Script(bundle())))();
    return (page) => renderOn(window, page);
  };
  const fresh = async () => {
    const open = await prepare(new Script(bundle()));
    return (page) => {
      const { window, close } = open();
      return renderOn(window, page).finally(close);
    };
  };
  return [
    [`${name}, a window each`, fresh],
    [`${name}, one window`, kept],
  ];
}

export const CONTENDERS = {
  async tagwright() {
    await import("tagwright/server/register");
    runInThisContext(bundle());
    return (await import("tagwright/server")).renderToString;
  },
  ...Object.fromEntries(Object.entries(OPENERS).flatMap(onEitherWindow)),
  async "lit-ssr"() {
    const { render } = await import("@lit-labs/ssr");
    const { collectResultSync } = await import("@lit-labs/ssr/lib/render-result.js");
    const { html, unsafeStatic } = await import("lit/static-html.js");
    await import("./components.js");
    // It has no children to ask, and Shoelace's button and checkbox ask for theirs.
    Object.assign(Object.getPrototypeOf(customElements.get("sl-button").prototype), {
      querySelector: () => null,
      childNodes: [],
    });
    return async (page) => collectResultSync(render(html`${unsafeStatic(page)}`));
  },
};
