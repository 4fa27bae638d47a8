import { beforeEach, expect, test } from "vitest";
import { patch, raw, render } from "../../src/dom/index.ts";
import { seededRandom } from "../support/random.js";
import { reportedErrors } from "../support/reported-errors.js";

let box: HTMLElement;
beforeEach(() => {
  box = document.createElement("div");
  document.body.replaceChildren(box);
});

const list = (keys) => ["ul", [...keys].map((key) => ["li", { key }, key])];

function nodesIn(parent) {
  const walker = document.createTreeWalker(parent);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}

function expectSameNodes(parent, before) {
  expect(nodesIn(parent).map((node) => before.indexOf(node))).toEqual(before.map((_, index) => index));
}

function changesDuring(action) {
  const observer = new MutationObserver(() => {});
  observer.observe(box, { subtree: true, childList: true, attributes: true, characterData: true });
  action();
  return observer.takeRecords();
}

test("it builds elements, and text stays text", () => {
  patch(box, ["p", { title: '"<', hidden: true, class: ["a", null, "b"], lang: false }, "<b>", 0, null, ["i"]], "end");
  expect(box.innerHTML).toBe('<p title="&quot;&lt;" hidden="" class="a b">&lt;b&gt;0<i></i></p>end');
  patch(box);
  expect(box.childNodes).toHaveLength(0);
});

test("it changes text and attributes in place, and the same arrays change nothing", () => {
  patch(box, ["p", { id: "a", lang: "en" }, "one"]);
  const before = nodesIn(box);
  const arrays = () => ["p", { id: "b", title: "t", "@click": () => {} }, "two"];
  patch(box, arrays());
  expect(box.innerHTML).toBe('<p id="b" title="t">two</p>');
  expectSameNodes(box, before);
  expect(changesDuring(() => patch(box, arrays()))).toEqual([]);
});

test.each([
  ["a swap", "ahcdefgbi", 2],
  ["the first going last", "bcdefghia", 1],
  ["the last going first", "iabcdefgh", 1],
  ["a block going last", "defghiabc", 3],
  ["a removal", "abdefghi", 0],
])("keyed items keep their nodes, with the fewest moves for %s", (_, keys, moves) => {
  patch(box, list("abcdefghi"));
  const byKey = Object.fromEntries([...box.querySelectorAll("li")].map((item) => [item.textContent, item]));
  const changes = changesDuring(() => patch(box, list(keys)));
  expect([...box.querySelectorAll("li")].map((item, index) => item === byKey[keys[index]])).toEqual(
    [...keys].map(() => true),
  );
  expect(changes.filter(({ addedNodes }) => addedNodes.length > 0)).toHaveLength(moves);
});

test("a new key gets a new node, and keys may repeat", () => {
  patch(box, list("a"));
  const old = box.querySelector("li");
  patch(box, list("bb"));
  expect([old.isConnected, box.textContent, box.querySelector("[key]")]).toEqual([false, "bb", null]);
});

test("an element that comes and goes does not take its sibling's node", () => {
  const form = (error) => [error && ["div", error], ["div", ["input"]]];
  patch(box, ...form(null));
  const input = box.querySelector("input");
  patch(box, ...form("Required"));
  patch(box, ...form(false));
  expect(box.querySelector("input")).toBe(input);
});

test("a listener is added once, replaced and removed", () => {
  const calls = [];
  for (const name of ["a", "b", null]) {
    const listener = function (event) {
      calls.push(`${name} ${event.type} ${this.localName}`);
    };
    patch(box, ["button", name && { "@myEvent": listener }]);
    box.firstChild.dispatchEvent(new Event("myEvent"));
  }
  expect(calls).toEqual(["a myEvent button", "b myEvent button"]);
});

test("a property is set after the children, only when it changes, and is reset when it goes", () => {
  const select = (attributes) => ["select", attributes, ["option", "a"], ["option", "b"]];
  patch(box, select({ ".value": "b", ".title": "t" }));
  expect([box.firstChild.value, box.firstChild.title]).toEqual(["b", "t"]);
  box.firstChild.value = "a";
  patch(box, select({ ".value": "b" }));
  expect([box.firstChild.value, box.firstChild.getAttributeNames()]).toEqual(["a", []]);
});

test("an object of attributes may be changed and given again", () => {
  const attributes = { id: "a", ".value": "1" };
  patch(box, ["input", attributes]);
  delete attributes.id;
  attributes[".value"] = "2";
  patch(box, ["input", attributes]);
  expect([box.innerHTML, box.firstChild.value]).toEqual(["<input>", "2"]);
});

test("SVG and MathML get their namespaces, from the parent too", () => {
  const arrays = [
    ["svg", { viewBox: "0 0 1 1" }, ["a", { "xlink:href": "#a" }], ["foreignObject", ["p"]]],
    ["math", ["mi", ["b"]]],
  ];
  patch(box, arrays);
  const parsed = document.createElement("div");
  parsed.innerHTML = render(arrays);
  expect(box.isEqualNode(parsed)).toBe(true);
  patch(box.firstChild, ["title"], raw("<circle/>"));
  expect([...box.firstChild.children].map((child) => child.namespaceURI)).toEqual(
    Array(2).fill("http://www.w3.org/2000/svg"),
  );
});

test("a template's children go into its content", () => {
  patch(box, ["template", ["b"]]);
  expect(box.firstChild.content.firstChild.localName).toBe("b");
});

test("it takes over what a server wrote, with no change and no new node", () => {
  const arrays = [["h1", "Hello, ", "you", raw(" and <b>all</b><!--c-->")], list("abc"), ["input", { value: "a" }]];
  box.innerHTML = render(arrays);
  const before = nodesIn(box);
  expect(changesDuring(() => patch(box, arrays))).toEqual([]);
  expectSameNodes(box, before);
  const last = box.querySelector("li:last-child");
  patch(box, arrays.with(1, list("cab")));
  expect(box.querySelector("li")).toBe(last);
});

test("it corrects markup that differs, and keeps what it can", () => {
  box.innerHTML = ' <!--note--><hr><p class="old" id="a">old<b></b></p>';
  const paragraph = box.lastChild;
  patch(box, ["p", { id: "b" }]);
  expect([box.innerHTML, box.firstChild === paragraph]).toEqual(['<p id="b"></p>', true]);
});

test.each([
  ["at once", () => {}],
  ["a while later", () => new Promise((resolve) => setTimeout(resolve))],
])("the same arrays undo what other code did deep in the tree, %s", async (_, wait) => {
  const arrays = () => ["div", ["p", ["b", { id: "a" }, "text"]], ["template", ["i"]]];
  for (const change of [
    (b) => b.append(document.createElement("hr")),
    (b) => b.setAttribute("id", "b"),
    (b) => b.firstChild.appendData("!"),
  ]) {
    patch(box, arrays());
    change(box.querySelector("b"));
    await wait();
    patch(box, arrays());
    expect(box.innerHTML).toBe(render(arrays()));
  }
  box.querySelector("template").content.replaceChildren();
  patch(box, arrays());
  expect(box.innerHTML).toBe(render(arrays()));
});

test("arrays may be changed in place and given again", () => {
  const inner = ["b", { class: ["a"] }, "one"];
  patch(box, ["div", ["p", inner]]);
  inner[1].class.push("b");
  inner[2] = "two";
  patch(box, ["div", ["p", inner]]);
  expect(box.innerHTML).toBe('<div><p><b class="a b">two</b></p></div>');
});

test("what a user changed before the takeover stays", () => {
  box.innerHTML = '<input value="a"><input value="a"><input type="checkbox"><input type="range">';
  const [typed, , ticked] = box.children;
  typed.value = "typed";
  ticked.checked = true;
  const text = ["input", { value: "a", ".value": "b" }];
  patch(
    box,
    text,
    text,
    ["input", { type: "checkbox", ".checked": false }],
    ["input", { type: "range", ".value": "7" }],
  );
  expect([...box.children].map((field) => field.checked || field.value)).toEqual(["typed", "b", true, "7"]);
});

test("an element keeps the attributes and the content that it gave itself", () => {
  customElements.define(
    "patched-badge",
    class extends HTMLElement {
      connectedCallback() {
        this.setAttribute("role", "status");
        this.textContent = `${this.count}`;
      }
    },
  );
  box.innerHTML = "<patched-badge></patched-badge>";
  for (const _ of [1, 2]) patch(box, ["patched-badge"], ["patched-badge", { ".count": 3 }]);
  expect([...box.children].map((badge) => badge.getAttribute("role") + badge.textContent)).toEqual([
    "statusundefined",
    "status3",
  ]);
});

test("`is` makes a customised built-in element", () => {
  class Item extends HTMLLIElement {}
  customElements.define("patched-item", Item, { extends: "li" });
  patch(box, ["li", { is: "patched-item" }]);
  expect(box.firstChild).toBeInstanceOf(Item);
});

test("raw markup keeps its nodes for as long as it is the same", () => {
  patch(box, ["tbody", raw("<tr><td>a</td></tr>")]);
  const before = nodesIn(box);
  patch(box, ["tbody", raw("<tr><td>a</td></tr>")]);
  expectSameNodes(box, before);
  patch(box, ["tbody", raw("<tr><td>b</td></tr>")]);
  expect(box.innerHTML).toBe("<tbody><tr><td>b</td></tr></tbody>");
});

test("a name that would break out of markup is refused, and the next patch works", () => {
  expect(() => patch(box, ["img src=x"])).toThrow(expect.objectContaining({ name: "InvalidCharacterError" }));
  expect(() => patch(box, ["p", { "a>": 1 }])).toThrow(expect.objectContaining({ name: "InvalidCharacterError" }));
  patch(box, ["p"]);
  expect(box.innerHTML).toBe("<p></p>");
  for (const _ of [1, 2]) expect(() => patch(box, ["p", ["b", ["img src=x"]]])).toThrow();
});

test("depth does not overflow the stack", () => {
  let deep = "x";
  for (let depth = 0; depth < 3000; depth++) deep = ["i", deep];
  const detached = document.createElement("div");
  patch(detached, deep);
  expect(detached.querySelectorAll("i")).toHaveLength(3000);
});

function randomChildren(random, depth) {
  return Array.from({ length: random.below(6) }, () => {
    if (random.chance(0.25)) return random.pick(["a", "<b>", "", 0, null, false]);
    if (random.chance(0.08))
      return raw(random.pick(["<b>r</b>", "t<span id=a></span>u", "<!--c-->", "", "<b>r</b><b>r</b>"]));
    if (random.chance(0.1) && depth < 3) return [null, ...randomChildren(random, depth + 1)];
    const attributes = {};
    for (const name of ["id", "class", "hidden", "key", "key"]) {
      if (random.chance(0.3)) attributes[name] = random.pick(["a", "b", 0, 1, true, false, null, "span", "0div"]);
    }
    const children = depth < 3 ? randomChildren(random, depth + 1) : [];
    return [random.pick(["div", "span", "b", "x-y"]), attributes, ...children];
  });
}

test("after any sequence of patches, the tree equals a fresh build of the last arrays", () => {
  for (let seed = 1; seed <= 150; seed++) {
    const random = seededRandom(seed);
    box.innerHTML = seed % 2 ? "" : render(...randomChildren(random, 0));
    for (let step = 0; step < 6; step++) {
      // Parts come back often, in other places, as they do in a real view.
      const arrays = [1, 2, 3].flatMap(() => randomChildren(seededRandom(seed + random.below(4)), 1));
      const [built, parsed] = [document.createElement("div"), document.createElement("div")];
      patch(box, ...arrays);
      patch(built, ...arrays);
      parsed.innerHTML = render(...arrays);
      expect([box.isEqualNode(built), box.isEqualNode(parsed)], `seed ${seed}: ${box.innerHTML}`).toEqual([true, true]);
    }
  }
});

test("a property given as undefined is not given", () => {
  patch(box, ["input", { ".value": "a" }]);
  patch(box, ["input", { ".value": undefined }]);
  const input = box.querySelector("input");
  expect(input.value).toBe("");
  input.value = "typed";
  patch(box, ["input", { id: "a", ".value": undefined }]);
  expect(input.value).toBe("typed");
});

test("a form is moved and removed whatever its controls are named", () => {
  const form = (key) => ["form", { key, id: key }, ["button", { name: "remove" }], ["input", { name: "contains" }]];
  patch(box, [..."abc"].map(form));
  patch(box, [..."ca"].map(form));
  expect(Array.from(box.children, ({ id }) => id)).toEqual(["c", "a"]);
});

test("a patch that is asked for during a patch of the same parent follows it", () => {
  const draw = (count) => patch(box, ["patches-again"], ["p", count], count > 0 && ["b"]);
  customElements.define(
    "patches-again",
    class extends HTMLElement {
      connectedCallback() {
        draw(1);
      }
    },
  );
  draw(0);
  expect(box.innerHTML).toBe("<patches-again></patches-again><p>1</p><b></b>");
});

test("a template's content is patched, when it is the parent", () => {
  const template = document.createElement("template");
  for (const text of ["a", "b"]) patch(template, ["b", text]);
  expect([template.innerHTML, template.childNodes.length]).toEqual(["<b>b</b>", 0]);
});

test("a null that stands first keeps its place", () => {
  const form = (error) => ["form", error && ["div", error], ["div", ["input"]]];
  patch(box, form(null));
  const input = box.querySelector("input");
  patch(box, form("Required"));
  expect(box.querySelector("input")).toBe(input);
});

test("only a plain object is attributes, and any other is text", () => {
  class Price {
    toString = () => "€3";
  }
  const date = new Date(0);
  const arrays = [
    ["p", date],
    ["p", new Price()],
    ["p", Object.assign(Object.create(null), { id: "a" })],
  ];
  patch(box, arrays);
  const html = `<p>${date}</p><p>€3</p><p id="a"></p>`;
  expect([box.innerHTML, render(arrays)]).toEqual([html, html]);
  expect(() => render(["p", box])).toThrow("A node is not content");
});

test("a setter's error is reported, and the rest of the patch is done", async () => {
  const errors = reportedErrors();
  customElements.define(
    "refuses-values",
    class extends HTMLElement {
      set value(value) {
        throw new Error(value);
      }
    },
  );
  patch(box, ["refuses-values", { ".value": "a" }], ["input", { ".value": "b" }]);
  expect(box.lastChild.value).toBe("b");
  await expect.poll(() => errors.map(({ message }) => message)).toEqual(["a"]);
});

test.each([true, false])("a select keeps its value as its options change (keyed: %s)", (isKeyed) => {
  const option = (value) => ["option", { value, key: isKeyed ? value : undefined }];
  const shown = (values) => {
    patch(box, ["select", { ".value": 2 }, values.map(option)]);
    return box.firstChild.value;
  };
  expect([[], ["", 1], ["", 1, 2], [2, 3], [1], [1, 2]].map(shown)).toEqual(["", "", "2", "2", "", "2"]);
});
