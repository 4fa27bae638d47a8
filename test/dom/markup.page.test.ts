import { afterEach, expect, test, vi } from "vitest";
import { bindEventListeners, createShadowRoot, dispatch, findAttributes, findReferences } from "../../src/dom/index.ts";

const unbinders: (() => void)[] = [];
afterEach(() => {
  for (const unbind of unbinders.splice(0)) unbind();
});

function mount(html: string): HTMLElement {
  document.body.innerHTML = html;
  return document.body.firstElementChild as HTMLElement;
}

function bound(html: string, settings = {}) {
  const element = mount(html);
  const go = vi.fn();
  const unbind = bindEventListeners(element, { go }, settings);
  unbinders.push(unbind);
  /** How many calls an event on each target causes. */
  const calls = (...targets: EventTarget[]): number[] =>
    targets.map((target) => {
      go.mockClear();
      dispatch(target, "ping");
      return go.mock.calls.length;
    });
  return { element, child: element.firstElementChild, go, unbind, calls };
}

test("createShadowRoot returns an open root that holds the template, bare, wrapped or an element", () => {
  const template = mount("<template><b>a</b></template>");
  for (const given of ["<b>a</b>", " <template><b>a</b></template>\n", template, template]) {
    const host = document.createElement("div");
    expect(createShadowRoot(host, given)).toBe(host.shadowRoot);
    expect(host.shadowRoot.innerHTML).toBe("<b>a</b>");
  }
});

test("createShadowRoot passes its settings on, and keeps a template among other content", () => {
  const root = createShadowRoot(mount("<div>"), "<template>a</template><p></p>", {
    mode: "closed",
    delegatesFocus: true,
  });
  expect([root.mode, root.delegatesFocus, root.children.length]).toEqual(["closed", true, 2]);
  expect(createShadowRoot(mount("<div>")).innerHTML).toBe("");
});

test("dispatch sends a bubbling custom event, unless the settings say otherwise", () => {
  const element = mount("<p>");
  const seen = [];
  element.addEventListener("ping", ({ detail, bubbles, composed, cancelable }) =>
    seen.push([detail, bubbles, composed, cancelable]),
  );
  expect(dispatch(element, "ping", 1)).toBe(undefined);
  dispatch(element, "ping", 2, { bubbles: false, composed: true, cancelable: true });
  expect(seen).toEqual([
    [1, true, false, false],
    [2, false, true, true],
  ]);
});

test("findAttributes returns the matching Attr nodes, also for a global pattern", () => {
  const element = mount("<p #a #b class=c>");
  expect(findAttributes(element, /^#.+/g)).toEqual([element.attributes[0], element.attributes[1]]);
});

test("wrong arguments are refused by name", () => {
  expect(() => findAttributes(mount("<p>"), "#")).toThrow(/RegExp/);
  expect(() => findAttributes(null, /a/)).toThrow(/needs an element/);
  expect(() => findReferences(null)).toThrow(/Expected an element/);
  expect(() => findReferences(mount("<p #a>"), { pattern: /^#/ })).toThrow("(?<id>");
  expect(() => createShadowRoot(null)).toThrow(/needs an element/);
  expect(() => createShadowRoot(mount("<p>"), 1)).toThrow(/string of markup/);
  expect(() => dispatch(mount("<p>"))).toThrow(/event's name/);
});

test("references include the root, a repeated name gives an array, and the attributes go", () => {
  const root = mount("<ul #list><li #item></li><li #item></li><li #item #constructor></li></ul>");
  expect(Object.entries(findReferences(root))).toEqual([
    ["list", root],
    ["item", [...root.children]],
    ["constructor", root.lastChild],
  ]);
  expect(root.outerHTML).toBe("<ul><li></li><li></li><li></li></ul>");
});

test("references follow the settings pattern, cleanUp and findAttributes", () => {
  const root = mount("<p ref-a ref-b>");
  const find = vi.fn(findAttributes);
  expect(findReferences(root, { pattern: /^ref-(?<id>.+)/g, cleanUp: false, findAttributes: find })).toEqual({
    a: root,
    b: root,
  });
  expect([root.attributes.length, find.mock.calls.length]).toEqual([2, 1]);
});

test("listeners are bound on the root and inside it, and their attributes go", () => {
  const { element, child, calls } = bound("<p @ping=go><b @ping=go></b></p>");
  expect(calls(element, child)).toEqual([1, 2]);
  expect(element.outerHTML).toBe("<p><b></b></p>");
});

test("a handler may be a dotted path, and runs on the scope, which is by default the root", () => {
  const element = Object.assign(mount("<p @ping=actions.go>"), { actions: { go: vi.fn() } });
  bindEventListeners(element);
  dispatch(element, "ping");
  expect(element.actions.go.mock.contexts[0]).toBe(element);
  expect(element.actions.go.mock.calls[0][0].type).toBe("ping");
});

test("a handler that is no function throws at once, and nothing is bound or removed", () => {
  const element = mount("<p @ping=go><b @ping=no.such></b></p>");
  const go = vi.fn();
  expect(() => bindEventListeners(element, { go })).toThrow('<b @ping="no.such"> needs a function');
  dispatch(element, "ping");
  expect([go.mock.calls.length, element.hasAttribute("@ping")]).toEqual([0, true]);
});

test("listeners follow the settings pattern, cleanUp and findAttributes", () => {
  const find = vi.fn(findAttributes);
  const pattern = /^on-(?<event>\w+):?(?<modifier>.+)?/;
  const { element, calls } = bound("<p on-ping:once=go>", { pattern, cleanUp: false, findAttributes: find });
  expect(calls(element, element)).toEqual([1, 0]);
  expect([element.attributes.length, find.mock.calls.length]).toEqual([1, 1]);
});

test(".prevent cancels the event before the handler runs, even a wheel on the window", () => {
  const { element, go } = bound("<p @wheel.window.prevent=go>");
  go.mockImplementation((event) => event.defaultPrevented);
  dispatch(element, "wheel", null, { cancelable: true });
  expect(go).toHaveReturnedWith(true);
});

test(".self ignores events from inside, and they do not spend .once", () => {
  const { element, child, calls } = bound("<p @ping.self.once=go><b></b></p>");
  expect(calls(child, element, element)).toEqual([0, 1, 0]);
});

test(".away hears only events from outside", () => {
  const { element, child, calls } = bound("<p @ping.away=go><b></b></p>");
  expect(calls(element, child, document.body, window)).toEqual([0, 0, 1, 1]);
});

test.each(["open", "closed"])(".away tells inside from outside in a shadow root that is %s", (mode) => {
  const root = createShadowRoot(mount("<div>"), "<p @ping.away=go><b></b></p><i></i>", { mode });
  const go = vi.fn();
  unbinders.push(bindEventListeners(root, { go }));
  for (const tag of ["b", "i"]) dispatch(root.querySelector(tag), "ping", tag, { composed: true });
  expect(go.mock.calls.map(([event]) => event.detail)).toEqual(["i"]);
});

test(".document and .window listen there", () => {
  expect(bound("<p @ping.document=go>").calls(document, window)).toEqual([1, 0]);
  expect(bound("<p @ping.window=go>").calls(document, window)).toEqual([1, 1]);
});

test("an unknown modifier is ignored, with a warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const { element, calls } = bound("<p @ping.stop=go>");
  expect(calls(element)).toEqual([1]);
  expect(warn.mock.calls[0][0]).toContain(".stop is ignored");
  warn.mockRestore();
});

test("the returned function removes every listener", () => {
  const { element, calls, unbind } = bound("<p @ping=go @ping.window=go @ping.document=go><b @ping.away=go></b></p>");
  expect(calls(element)).toEqual([4]);
  unbind();
  expect(calls(element)).toEqual([0]);
});
