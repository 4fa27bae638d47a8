// These run in the browsers too, which is what makes their expectations the right ones.
import { beforeEach, describe, expect, test } from "vitest";
import { freshTag, nextTask } from "../support/define.js";
import { reportedErrors } from "../support/reported-errors.js";

let log: string[];
beforeEach(() => {
  document.body.replaceChildren();
  log = [];
});

const nameOf = (node) => node?.id || node?.nodeName || (node === window ? "window" : String(node));

function logging(Base = HTMLElement) {
  return class extends Base {
    static observedAttributes = ["a"];
    constructor() {
      super();
      log.push(`new ${this.id}`);
    }
    connectedCallback() {
      log.push(`connected ${this.id} ${this.parentNode?.childNodes.length}`);
    }
    disconnectedCallback() {
      log.push(`disconnected ${this.id} ${this.isConnected}`);
    }
    adoptedCallback() {
      log.push(`adopted ${this.id}`);
    }
    attributeChangedCallback(_, old, value) {
      log.push(`attribute ${this.id} ${old} ${value}`);
    }
  };
}

describe("custom elements", () => {
  test("a definition upgrades in tree order, shadow roots first, and leaves templates alone", async () => {
    const tag = freshTag();
    const each = (id, inside = "") => `<${tag} id=${id} a=1>${inside}</${tag}>`;
    document.body.setHTMLUnsafe(
      each("x", `<template shadowrootmode=closed>${each("y")}</template>${each("z")}<template>${each("t")}</template>`),
    );
    const defined = customElements.whenDefined(tag);
    const Class = logging();
    customElements.define(tag, Class);
    expect(log.join()).toBe(
      "new x,attribute x null 1,connected x 1,new y,attribute y null 1,connected y 1,new z,attribute z null 1,connected z 2",
    );
    expect([await defined, customElements.getName(Class)]).toEqual([Class, tag]);
  });

  test("callbacks wait until the call that caused them has made all its changes", () => {
    const tag = freshTag();
    customElements.define(tag, logging());
    const [x, y] = ["x", "y"].map((id) => Object.assign(document.createElement(tag), { id }));
    log = [];
    document.body.append(x, y);
    document.body.append(x);
    x.setAttribute("a", "1");
    x.removeAttribute("a");
    document.implementation.createHTMLDocument().adoptNode(y);
    expect(log.join()).toBe(
      "connected x 2,connected y 2,disconnected x true,connected x 2,attribute x null 1,attribute x 1 null,disconnected y false,adopted y",
    );
  });

  test("parsing and copying construct an element, but not inside a template", () => {
    const tag = freshTag();
    const Class = logging();
    customElements.define(tag, Class);
    const [box, template] = ["div", "template"].map((name) =>
      Object.assign(document.createElement(name), { innerHTML: `<${tag}>` }),
    );
    const made = [
      box,
      box.cloneNode(true),
      template.content,
      template.content.cloneNode(true),
      document.importNode(template.content, true),
    ];
    expect(made.map(({ firstChild }) => firstChild instanceof Class)).toEqual([true, true, false, false, true]);
  });

  test("a customised built-in keeps its `is`, however it was made", () => {
    const is = freshTag();
    const Class = logging(HTMLLIElement);
    customElements.define(is, Class, { extends: "li" });
    document.body.innerHTML = `<li is=${is}></li>`;
    const made = [document.body.firstChild, new Class(), document.createElement("li", { is }), new Class().cloneNode()];
    expect(made.map((element) => element instanceof Class && element.outerHTML)).toEqual(
      Array(4).fill(`<li is="${is}"></li>`),
    );
  });

  test("a constructor's error is reported, and its element stays undefined", () => {
    const errors = reportedErrors();
    const tag = freshTag();
    customElements.define(
      tag,
      class extends logging() {
        constructor() {
          super();
          throw new Error("boom");
        }
      },
    );
    document.body.innerHTML = `<${tag} a=1></${tag}>`;
    document.body.append(document.createElement(tag));
    expect([errors.length, log, document.querySelectorAll(`${tag}:defined`).length]).toEqual([2, ["new ", "new "], 0]);
  });

  test("bad definitions are refused", () => {
    const [tag, Class] = [freshTag(), logging()];
    expect(() => new Class()).toThrow(TypeError);
    expect(() => customElements.define("nohyphen", Class)).toThrow(expect.objectContaining({ name: "SyntaxError" }));
    customElements.define(tag, Class);
    for (const values of [
      [tag, logging()],
      [freshTag(), Class],
    ]) {
      expect(() => customElements.define(...values)).toThrow(expect.objectContaining({ name: "NotSupportedError" }));
    }
  });
});

describe("events", () => {
  function tree(mode) {
    document.body.innerHTML = "<div id=host><b id=light></b></div>";
    const host = document.body.firstChild;
    const root = host.attachShadow({ mode });
    root.innerHTML = "<p id=inner><slot id=slot></slot></p>";
    return { host, root, light: host.firstChild, inner: root.firstChild };
  }

  test("an event is captured, retargeted at the host, and bubbles", () => {
    const { host, root, inner } = tree("open");
    const controller = new AbortController();
    for (const target of [window, host, root, inner]) {
      for (const capture of [false, true]) {
        const note = (event) => log.push(`${nameOf(event.currentTarget)} ${nameOf(event.target)} ${event.eventPhase}`);
        target.addEventListener("a", note, { capture, signal: controller.signal });
      }
    }
    const event = new CustomEvent("a", { bubbles: true, composed: true });
    inner.dispatchEvent(event);
    controller.abort();
    inner.dispatchEvent(event);
    expect(log.join()).toBe(
      "window host 1,host host 2,#document-fragment inner 1,inner inner 2,inner inner 2,#document-fragment inner 3,host host 2,window host 3",
    );
    expect([event.target, event.currentTarget, event.composedPath()]).toEqual([host, null, []]);
  });

  test("one that is not composed stays in its tree, but a slotted node's goes through the slot", () => {
    const { host, light, inner } = tree("closed");
    for (const target of [host, inner])
      target.addEventListener("a", (event) => log.push(event.composedPath().slice(0, 3).map(nameOf).join(" ")));
    for (const target of [inner, light]) target.dispatchEvent(new Event("a", { bubbles: true }));
    expect(log).toEqual(["inner #document-fragment", "light slot inner", "light host BODY"]);
  });

  test("listeners can stop, cancel, run once and throw", () => {
    const errors = reportedErrors();
    const { host, light } = tree("open");
    const listener = { handleEvent: () => log.push("once") };
    for (const _ of [1, 2]) light.addEventListener("a", listener, { once: true });
    light.addEventListener("a", () => null.member);
    light.addEventListener("a", (event) => event.preventDefault(), { passive: true });
    light.addEventListener("a", (event) => {
      log.push(`${event.defaultPrevented}`);
      event.preventDefault();
      event.stopImmediatePropagation();
    });
    for (const target of [light, host]) target.addEventListener("a", () => log.push("too late"));
    const results = [true, false].map((cancelable) =>
      light.dispatchEvent(new Event("a", { bubbles: true, cancelable })),
    );
    expect([results, log, errors.length]).toEqual([[false, true], ["once", "false", "false"], 2]);
    expect(light).toBeInstanceOf(EventTarget);
  });
});

test("slots know their nodes, and say slotchange once for a batch", async () => {
  document.body.innerHTML = "<div>text<b slot=a id=b></b></div>";
  const host = document.body.firstChild;
  const root = host.attachShadow({ mode: "open" });
  root.addEventListener("slotchange", ({ target }) =>
    log.push(`${target.id}:${target.assignedNodes({ flatten: true }).map(nameOf)}`),
  );
  const after = async (change) => {
    change();
    await nextTask();
    return log.splice(0).sort().join(" ");
  };
  expect(
    await after(
      () => (root.innerHTML = "<slot id=x name=a><i id=i></i></slot><slot id=y></slot><slot id=z name=c></slot>"),
    ),
  ).toBe("x:b y:#text");
  expect(await after(() => host.append("more", "and more"))).toBe("y:#text,#text,#text");
  expect(await after(() => (host.children[0].slot = "c"))).toBe("x:i z:b");
  expect(await after(() => root.prepend(root.lastChild.cloneNode()))).toBe("z: z:b");
  expect(await after(() => host.setAttribute("title", "a"))).toBe("");
});

test("slots that changed while their host was empty are right for the children that come later", async () => {
  const host = document.body.appendChild(document.createElement("div"));
  const root = host.attachShadow({ mode: "open" });
  root.addEventListener("slotchange", ({ target }) => log.push(nameOf(target)));
  root.innerHTML = "<slot id=old></slot>";
  expect(root.firstChild.assignedNodes()).toEqual([]);
  root.innerHTML = "<p><slot id=first></slot></p><slot id=second></slot>";
  await nextTask();
  host.append("text");
  await nextTask();
  expect(log).toEqual(["first"]);
  root.firstChild.remove();
  expect(root.firstChild.assignedNodes()).toEqual([host.firstChild]);
});

test("slots that come together say slotchange in tree order", async () => {
  document.body.innerHTML = "<div><i slot=b></i><i slot=a></i></div>";
  const root = document.body.firstChild.attachShadow({ mode: "open" });
  root.addEventListener("slotchange", ({ target }) => log.push(target.name));
  root.innerHTML = "<p><slot name=a></slot><slot name=b></slot></p>";
  await nextTask();
  expect(log).toEqual(["a", "b"]);
});

test("toggleAttribute does not go through an element's own setAttribute", () => {
  const element = Object.assign(document.createElement("div"), { setAttribute: () => log.push("called") });
  element.toggleAttribute("Hidden");
  expect([element.getAttributeNames(), log]).toEqual([["hidden"], []]);
});

test("an observer follows its node into another document", () => {
  const text = document.createTextNode("a");
  const observer = new MutationObserver(() => {});
  observer.observe(text, { characterDataOldValue: true });
  new DOMParser().parseFromString("", "text/html").body.append(text);
  text.data = "b";
  expect(observer.takeRecords().map(({ oldValue }) => oldValue)).toEqual(["a"]);
});

test("slots can be assigned by hand", () => {
  document.body.innerHTML = "<div><b></b><i></i></div>";
  const host = document.body.firstChild;
  const slot = host
    .attachShadow({ mode: "open", slotAssignment: "manual" })
    .appendChild(document.createElement("slot"));
  slot.assign(host.lastChild);
  expect([
    slot.assignedElements().map(nameOf),
    host.firstChild.assignedSlot,
    host.lastChild.assignedSlot === slot,
  ]).toEqual([["I"], null, true]);
});

test("an observer gets one record for each call, and follows a removed tree until it is told", async () => {
  document.body.innerHTML = "<div><a></a>text</div>";
  const box = document.body.firstChild;
  const [link, text] = box.childNodes;
  const describeRecord = ({ type, target, addedNodes, removedNodes, attributeName, oldValue }) =>
    type === "childList"
      ? `${nameOf(target)} +${[...addedNodes].map(nameOf)} -${[...removedNodes].map(nameOf)}`
      : `${attributeName} ${oldValue}`;
  const observer = new MutationObserver((records) => log.push(...records.map(describeRecord)));
  observer.observe(box, {
    subtree: true,
    childList: true,
    attributeFilter: ["title"],
    attributeOldValue: true,
    characterDataOldValue: true,
  });
  text.data = "new";
  box.append(text);
  box.innerHTML = "<b></b><i></i>";
  link.title = "a";
  link.lang = "en";
  await nextTask();
  link.title = "b";
  await nextTask();
  expect(log).toEqual(["null text", "DIV + -#text", "DIV +#text -", "DIV +B,I -A,#text", "title null"]);
});

test("nodes can be made with new, and from markup by a parser or a range", () => {
  const fragment = new DocumentFragment();
  fragment.append(new Text("a"), new Comment("b"), document.createRange().createContextualFragment("<i></i>"));
  fragment.append(new DOMParser().parseFromString("<b>", "text/html").body.firstChild);
  document.body.append(fragment);
  expect([document.body.innerHTML, document.body.firstChild instanceof Text, document instanceof Document]).toEqual([
    "a<!--b--><i></i><b></b>",
    true,
    true,
  ]);
});
