import { setTimeout as wait } from "node:timers/promises";
import { html, LitElement } from "lit";
import { expect, test } from "vitest";
import { Component, stylesheet } from "../../src/element/index.ts";
import { parseFragment } from "../../src/html/index.ts";
import { query } from "../../src/role/index.ts";
import { createWindow, renderToString } from "../../src/server/index.ts";
import { freshTag } from "../support/define.js";

/** Defines an element, and returns the markup for one. */
function markupOf(Class, attributes = "") {
  const tag = freshTag();
  customElements.define(tag, Class);
  return Object.assign(`<${tag}${attributes}></${tag}>`, { tag });
}

const whenConnected = (connectedCallback) => {
  class Plain extends HTMLElement {}
  return markupOf(Object.assign(Plain.prototype, { connectedCallback }).constructor);
};

const announce = (element, complete) =>
  element.dispatchEvent(Object.assign(new Event("pending-task", { bubbles: true, composed: true }), { complete }));

test.each([
  ["", ""],
  ["text <b>and</b> more", "text <b>and</b> more"],
  ["<td>a", "<td>a</td>"],
  ["<title>a</title><header></header>", "<title>a</title><header></header>"],
  ["<!-- a --> <!DOCTYPE html><p>", "<!-- a --><!DOCTYPE html><html><head></head><body><p></p></body></html>"],
  ["<html lang=en>", '<html lang="en"><head></head><body></body></html>'],
  ["<pre>\n\na</pre><noscript><img src=a></noscript>", "<pre>\n\na</pre><noscript><img src=a></noscript>"],
  ["<script><!-- globalThis.ran = '</style>' --></script>", "<script><!-- globalThis.ran = '</style>' --></script>"],
])("%j stays a fragment or a page, and no script runs", async (input, output) => {
  expect([await renderToString(input), globalThis.ran]).toEqual([output, undefined]);
});

test("Lit's Node build renders too", async () => {
  const markup = markupOf(
    class extends LitElement {
      render = () => html`<b>${"Lit"}</b>`;
    },
  );
  expect(parseFragment(await renderToString(`${markup}`)).firstChild.shadowRoot.textContent).toBe("Lit");
});

test("text stays text, wherever a component puts it", async () => {
  const text = "--></style></script></xmp></noscript></template><!--<script><img>";
  const markup = whenConnected(function () {
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [stylesheet`b::before { content: "${text}" }`];
    for (const tag of ["style", "script", "xmp", "noscript", "textarea", "p"]) {
      root.appendChild(document.createElement(tag)).append(text.slice(0, 6), text.slice(6));
    }
    root.append(document.createComment(text));
  });
  const output = await renderToString(`${markup}`);
  for (const scripting of [true, false]) {
    const { childNodes } = parseFragment(output, null, { scripting }).firstChild.shadowRoot;
    const names = "STYLE SCRIPT XMP NOSCRIPT TEXTAREA P #comment STYLE".split(" ");
    expect([...childNodes].map((node) => [node.nodeName, node.childElementCount ?? 0])).toEqual(
      names.map((name) => [name, 0]),
    );
  }
});

test("it waits for updateComplete, for pending tasks, and for the elements that those add", async () => {
  const slow = markupOf(
    class extends Component {
      async scheduleUpdate() {
        await wait(5);
        super.scheduleUpdate();
      }
      render = () => "done";
    },
  );
  const outer = whenConnected(function () {
    announce(
      this,
      wait(5).then(() => this.insertAdjacentHTML("beforeend", `${slow}`)),
    );
  });
  expect(await renderToString(`${outer}`)).toContain(">done</template>");
});

test("renders in flight see neither each other's content nor each other's events", async () => {
  const markup = whenConnected(function () {
    const heard = [];
    window.addEventListener("hello", ({ detail }) => heard.push(detail));
    const work = async () => {
      await wait(5);
      this.dispatchEvent(new CustomEvent("hello", { bubbles: true, detail: document.body.firstChild.data }));
      await wait(5);
      this.textContent = `:${document.body.textContent}:${heard}`;
    };
    announce(this, work());
  });
  const outputs = await Promise.all(["a", "b"].map((name) => renderToString(name + markup)));
  expect(outputs.map((output) => parseFragment(output).textContent)).toEqual(["a:a:a", "b:b:b"]);
  expect(document.body.innerHTML).toBe("");
});

test("a document that was kept from before a render makes nodes for that render, and its own afterwards", async () => {
  const kept = document;
  const template = Object.assign(kept.createElement("template"), { innerHTML: "<b>bold</b>" });
  const make = () => [kept.importNode(template.content, true), kept.createTextNode("text"), kept.createComment("note")];
  let owners: boolean[];
  const markup = whenConnected(function () {
    const nodes = make();
    owners = nodes.map((node) => node.ownerDocument === document);
    this.append(...nodes);
  });
  expect(await renderToString(String(markup))).toBe(`<${markup.tag}><b>bold</b>text<!--note--></${markup.tag}>`);
  expect(owners).toEqual([true, true, true]);
  expect(make().map((node) => node.ownerDocument === kept)).toEqual([true, true, true]);
});

test("what one render stores, the next does not find", async () => {
  const markup = whenConnected(function () {
    localStorage.setItem("visits", Number(localStorage.getItem("visits")) + 1);
    this.append(localStorage.getItem("visits"));
  });
  for (const _ of [1, 2]) expect(await renderToString(`${markup}`)).toContain(">1<");
});

test("a component may render another page while it is rendered", async () => {
  const markup = whenConnected(function () {
    announce(
      this,
      renderToString("<i>inner</i>").then((inner) => this.append(inner)),
    );
  });
  expect(await renderToString(`${markup}`)).toContain("&lt;i&gt;inner");
});

test("a finished render has disconnected its elements", async () => {
  const log = [];
  const markup = markupOf(
    class extends HTMLElement {
      connectedCallback() {
        this.popup = document.body.appendChild(document.createElement("div"));
      }
      disconnectedCallback() {
        document.body.removeChild(this.popup);
        log.push(this.isConnected);
      }
    },
  );
  await renderToString(markup + markup);
  expect(log).toEqual([false, false]);
});

const boom = () => {
  throw new Error("boom");
};

test.each([
  [
    "its constructor",
    class extends HTMLElement {
      field = boom();
    },
  ],
  [
    "connectedCallback",
    class extends HTMLElement {
      connectedCallback() {
        boom();
      }
    },
  ],
  [
    "disconnectedCallback",
    class extends HTMLElement {
      disconnectedCallback() {
        boom();
      }
    },
  ],
  [
    "render",
    class extends Component {
      render = boom;
    },
  ],
  [
    "Lit's render",
    class extends LitElement {
      render = boom;
    },
  ],
  [
    "a pending task",
    class extends HTMLElement {
      connectedCallback() {
        announce(this, wait(1).then(boom));
      }
    },
  ],
  [
    "a listener",
    class extends HTMLElement {
      connectedCallback() {
        this.addEventListener("a", boom);
        this.dispatchEvent(new Event("a"));
      }
    },
  ],
])("an error in %s rejects that render alone, and names the tag", async (_, Class) => {
  const markup = markupOf(Class);
  const [bad, good] = await Promise.allSettled([renderToString(`<p>${markup}`), renderToString("<p>")]);
  expect([bad.reason.message, bad.reason.cause.message]).toEqual([`<${markup.tag}> failed to render: boom`, "boom"]);
  expect(good.value).toBe("<p></p>");
});

test.each([
  [
    "an updateComplete that never resolves",
    class extends HTMLElement {
      updateComplete = new Promise(() => {});
    },
    "within 20 ms",
  ],
  [
    "a task that never ends",
    class extends HTMLElement {
      connectedCallback() {
        announce(this, new Promise(() => {}));
      }
    },
    "within 20 ms",
  ],
  [
    "updates that start each other",
    class extends Component {
      updated() {
        this.requestUpdate();
      }
    },
    "did not settle",
  ],
])("%s rejects that render alone, and names the tag", async (_, Class, message) => {
  const markup = markupOf(Class);
  const [bad, good] = await Promise.allSettled(
    [`${markup}`, "<p>"].map((each) => renderToString(each, { timeout: 20 })),
  );
  expect(bad.reason.message).toContain(`<${markup.tag}> did not settle`);
  expect(bad.reason.message).toContain(message);
  expect(good.value).toBe("<p></p>");
});

test("each window has its own registry and document", async () => {
  const window = createWindow("<x-own></x-own>");
  window.customElements.define(
    "x-own",
    class extends window.HTMLElement {
      connectedCallback() {
        this.textContent = "own";
      }
    },
  );
  expect([window.document.body.textContent, window.document.defaultView, customElements.get("x-own")]).toEqual([
    "own",
    window,
    undefined,
  ]);
  expect(await renderToString("<x-own></x-own>", { window })).toBe("<x-own>own</x-own>");
  expect(await renderToString("<x-own></x-own>")).toBe("<x-own></x-own>");
});

test("a component that makes a ResizeObserver or an IntersectionObserver renders, and neither fires", async () => {
  const markup = whenConnected(function () {
    for (const Observer of [ResizeObserver, IntersectionObserver])
      new Observer(() => this.append("fired")).observe(this);
    announce(this, wait(5));
    this.append(matchMedia("(min-width: 800px)").matches);
  });
  expect(await renderToString(`${markup}`)).toContain(">true<");
});

test("rules that a script inserts into a <style> are written", async () => {
  const markup = whenConnected(function () {
    this.appendChild(document.createElement("style")).sheet.insertRule("b { color: red; }");
  });
  expect(await renderToString(`${markup}`)).toContain("<style>b { color: red; }</style>");
});

test("a <style> keeps its @import when a script edits its sheet", async () => {
  const markup = whenConnected(function () {
    this.innerHTML = "<style>@import url(fonts.css); i {top:0}</style>";
    this.firstChild.sheet.insertRule("b { color: red; }", this.firstChild.sheet.cssRules.length);
  });
  expect(await renderToString(`${markup}`)).toContain(
    "<style>@import url(fonts.css);\ni {top:0}\nb { color: red; }</style>",
  );
});

test("an @import that follows a rule is not moved to where it would count", async () => {
  const markup = whenConnected(function () {
    this.innerHTML = "<style>i {top:0} @import url(late.css);</style>";
    this.firstChild.sheet.insertRule("b { color: red; }");
  });
  expect(await renderToString(`${markup}`)).toContain("<style>b { color: red; }\ni {top:0}</style>");
});

test("a role and a name that are set through ElementInternals are found", () => {
  const markup = markupOf(
    class extends HTMLElement {
      internals = Object.assign(this.attachInternals(), { role: "heading", ariaLabel: "Tea", ariaLevel: "3" });
    },
  );
  document.body.innerHTML = `${markup}`;
  expect(query(document, 'heading[name="Tea"][level=3]')).toBe(document.body.firstChild);
  document.body.replaceChildren();
});

test("wrong arguments are refused", async () => {
  await expect(renderToString(["p"])).rejects.toThrow("needs HTML as a string");
  await expect(renderToString("", { timeout: -1 })).rejects.toThrow("options.timeout");
  await expect(renderToString("", { window: {} })).rejects.toThrow("from createWindow");
});

test("a library that renders in one shared animation frame works, in renders at once and in later ones", async () => {
  const queue = [];
  const inFrame = (task) => {
    if (queue.push(task) > 1) return;
    requestAnimationFrame(() => {
      for (const each of queue.splice(0)) each();
    });
  };
  const markup = markupOf(
    class extends HTMLElement {
      connectedCallback() {
        inFrame(() => inFrame(() => this.append("drawn")));
      }
      disconnectedCallback() {
        inFrame(() => {});
      }
    },
  );
  const outputs = await Promise.all([renderToString(`${markup}`), renderToString(`${markup}`)]);
  await wait(30);
  outputs.push(await renderToString(`${markup}`));
  expect(outputs).toEqual(Array(3).fill(`<${markup.tag}>drawn</${markup.tag}>`));
});

test("an endless animation does not hold a render up, and ends with it", async () => {
  let frames = 0;
  const draw = () => {
    frames++;
    requestAnimationFrame(draw);
  };
  await renderToString(`${whenConnected(draw)}`);
  const atEnd = frames;
  await wait(50);
  expect([atEnd > 1, frames]).toEqual([true, atEnd]);
});

test("an error in a frame rejects the render that asked for it, and a cancelled frame never comes", async () => {
  const broken = whenConnected(() => requestAnimationFrame(() => null.draw()));
  const sound = whenConnected(function () {
    requestAnimationFrame(() => cancelAnimationFrame(second));
    const second = requestAnimationFrame(() => this.append("late"));
  });
  const [first, second] = await Promise.allSettled([renderToString(`${sound}`), renderToString(`${broken}`)]);
  expect(first.value).toBe(`${sound}`);
  expect(second.reason.message).toContain(`<${broken.tag}> failed to render`);
});

test("a class that disguises its links is refused by name", async () => {
  class Disguised extends HTMLElement {
    get firstChild() {
      return null;
    }
  }
  const markup = markupOf(class extends Disguised {});
  await expect(renderToString(`${markup}`)).rejects.toThrow(`The class of <${markup.tag}> redefines firstChild`);
});

test("what libraries touch as they load is there", async () => {
  const markup = whenConnected(function () {
    CSS.registerProperty({ name: "--tone", inherits: true });
    visualViewport.addEventListener("resize", () => {});
    this.append(`${visualViewport.width} ${stylesheet`b { top: 0 }`.cssRules[0] instanceof CSSImportRule}`);
  });
  expect(await renderToString(`${markup}`)).toContain(">1280 false<");
});
