import { expect, test } from "vitest";
import { Component, stylesheet } from "../../src/element/index.ts";
import { freshTag, mount } from "../support/define.js";

const counter = () =>
  class extends Component {
    static properties = { count: { type: Number, reflect: true } };
    static styles = [stylesheet`:host { display: block }`, [stylesheet`button { visibility: ${"hidden"} }`]];
    count = 0;
    render() {
      return [["button", { "@click": () => this.count++ }, "Count: ", this.count], ["input"]];
    }
  };

test("it renders into an open shadow root, and patches that at each update", async () => {
  const element = await mount(counter());
  const [button] = element.shadowRoot.children;
  button.click();
  await element.updateComplete;
  expect(element.renderRoot).toBe(element.shadowRoot);
  expect(element.shadowRoot.innerHTML).toBe("<button>Count: 1</button><input>");
  expect(element.shadowRoot.firstChild).toBe(button);
});

test("its styles apply, and its instances share the sheets", async () => {
  const element = await mount(counter());
  const other = document.body.appendChild(new element.constructor());
  expect(getComputedStyle(element).display).toBe("block");
  expect(getComputedStyle(element.shadowRoot.firstChild).visibility).toBe("hidden");
  expect(other.shadowRoot.adoptedStyleSheets[1]).toBe(element.shadowRoot.adoptedStyleSheets[1]);
});

test("it takes over a server's shadow root, with what was typed there", async () => {
  const tag = freshTag();
  const content = "<button>Count: 4</button><input><style>b {}</style>";
  document.body.setHTMLUnsafe(`<${tag} count=4><template shadowrootmode=open>${content}</template></${tag}>`);
  const element = document.body.firstChild;
  const [button, input] = element.shadowRoot.children;
  input.value = "typed";
  customElements.define(tag, counter());
  await element.updateComplete;
  button.click();
  await element.updateComplete;
  expect([...element.shadowRoot.children].map((child) => [button, input].indexOf(child))).toEqual([0, 1]);
  expect([button.textContent, input.value]).toEqual(["Count: 5", "typed"]);
});

test("createRenderRoot can choose the light DOM, which is left alone if there is no render", async () => {
  const light = await mount(
    class extends counter() {
      createRenderRoot = () => this;
    },
  );
  expect([light.shadowRoot, light.textContent]).toEqual([null, "Count: 0"]);
  const plain = await mount(
    class extends Component {
      createRenderRoot = () => this;
    },
  );
  plain.append("mine");
  plain.requestUpdate();
  await plain.updateComplete;
  expect(plain.textContent).toBe("mine");
});

const typed = () =>
  class extends Component {
    static properties = {
      text: { reflect: true },
      count: { type: Number, reflect: true },
      open: { type: Boolean, reflect: true },
      data: { type: Object, reflect: true },
      list: { type: Array },
      tags: {
        reflect: true,
        converter: { fromAttribute: (text) => text.split(" "), toAttribute: (tags) => tags.join(" ") },
      },
      upper: { converter: (text) => text.toUpperCase() },
      inner: { state: true, reflect: true },
    };
  };

const attributesOf = (element) => Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));

test("properties are reflected by type or converter, and are not read back", async () => {
  const element = await mount(typed());
  const data = { a: 1 };
  Object.assign(element, { text: "", count: 0, open: true, data, list: [1], tags: ["a", "b"], inner: 1 });
  expect(await element.updateComplete).toBe(true);
  expect(attributesOf(element)).toEqual({ text: "", count: "0", open: "", data: '{"a":1}', tags: "a b" });
  expect(element.data).toBe(data);
  Object.assign(element, { text: undefined, count: null, open: false, data: null });
  await element.updateComplete;
  expect(attributesOf(element)).toEqual({ tags: "a b" });
});

test("attributes are read by type or converter, and are not written back", async () => {
  const element = await mount(typed());
  const attributes = {
    count: "05",
    open: "open",
    data: '{ "a": 1 }',
    list: "[not JSON",
    tags: "a b",
    upper: "a",
    inner: "1",
  };
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  await element.updateComplete;
  const { count, open, data, list, tags, upper, inner } = element;
  expect([count, open, data, list, tags, upper, inner]).toEqual([5, true, { a: 1 }, null, ["a", "b"], "A", undefined]);
  expect(attributesOf(element)).toEqual(attributes);
});

test("hasChanged decides whether a write updates, and shouldUpdate whether an update runs", async () => {
  let renders = 0;
  const element = await mount(
    class extends Component {
      static properties = { odd: { hasChanged: (value) => value % 2 === 1 }, paused: {} };
      shouldUpdate() {
        return !this.paused;
      }
      render() {
        return ++renders;
      }
    },
  );
  const seen = [];
  for (const values of [{ odd: 2 }, { odd: 1 }, { odd: 1 }, { paused: true }, { paused: false }]) {
    await Object.assign(element, values).updateComplete;
    seen.push(renders);
  }
  expect(seen).toEqual([1, 2, 3, 3, 4]);
});

test("getUpdateComplete can wait for a child, which gets properties from its parent's arrays", async () => {
  const tag = freshTag();
  customElements.define(tag, counter());
  const element = await mount(
    class extends Component {
      render() {
        return [tag, { ".count": 7 }];
      }
      async getUpdateComplete() {
        await super.getUpdateComplete();
        return this.renderRoot.firstChild.updateComplete;
      }
    },
  );
  element.requestUpdate();
  await element.updateComplete;
  expect(element.shadowRoot.innerHTML).toBe(`<${tag} count="7"></${tag}>`);
});

test("what is set while it patches gets an update of its own", async () => {
  const tag = freshTag();
  customElements.define(
    tag,
    class extends HTMLElement {
      connectedCallback() {
        this.dispatchEvent(new Event("arrived"));
      }
    },
  );
  const element = await mount(
    class extends Component {
      static properties = { arrivals: {} };
      arrivals = 0;
      render() {
        return ["p", [tag, { "@arrived": () => this.arrivals++ }], this.arrivals];
      }
    },
  );
  expect([await element.updateComplete, element.shadowRoot.textContent]).toEqual([true, "1"]);
});

test("a null that came from an attribute is not written back", async () => {
  const element = await mount(typed());
  element.setAttribute("data", "{");
  await element.updateComplete;
  expect([element.data, element.getAttribute("data")]).toEqual([null, "{"]);
});

test("reflecting one property hides no other, although they share their options", async () => {
  const flag = { type: Boolean, reflect: true };
  const element = await mount(
    class extends Component {
      static properties = { first: flag, second: flag, third: flag };
      attributeChangedCallback(name, old, text) {
        super.attributeChangedCallback(name, old, text);
        if (name === "second") this.setAttribute("third", "");
      }
    },
  );
  element.setAttribute("first", "");
  element.second = true;
  await element.updateComplete;
  expect([element.hasAttribute("second"), element.third]).toEqual([true, true]);
});

test("what a dropped or failed update did not reflect, the next one does", async () => {
  const element = await mount(
    class extends typed() {
      shouldUpdate() {
        return this.count !== 1;
      }
    },
  );
  await Object.assign(element, { count: 1, open: true }).updateComplete;
  await expect(Object.assign(element, { count: 2, tags: 1 }).updateComplete).rejects.toThrow(TypeError);
  await Object.assign(element, { tags: ["a"] }).updateComplete;
  expect(attributesOf(element)).toEqual({ tags: "a", count: "2", open: "" });
});
