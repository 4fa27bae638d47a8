import { describe, expect, test } from "vitest";
import { ReactiveElement, stylesheet, Templated, template } from "../../src/element/index.ts";
import { create, define, mount, stage } from "./mixin-support.ts";

const contentOf = (element) => element.shadowRoot ?? element.lastElementChild;

function rendered(Class) {
  const element = mount(Class);
  element.render();
  return element;
}

test("template gives a <template>, with its own white space squeezed and its values as they are", () => {
  const element = template`
    <p>a   b</p>${"<i>c   d</i>"}${0}`;
  expect([element.localName, element.innerHTML]).toEqual(["template", "<p>a b</p><i>c   d</i>0"]);
});

test("stylesheet gives a sheet, and keeps a 0", () => {
  expect(stylesheet`p { order: ${0}; }`.cssRules[0].cssText).toMatch(/order: 0/);
});

test("light DOM is the default: createElement works, and a <div> follows the author's children", () => {
  const element = create(Templated(HTMLElement, { template: "<p>own</p>" }));
  expect([element.shadowRoot, element.childNodes.length]).toEqual([null, 0]);
  element.innerHTML = "<div>author</div>";
  element.render();
  expect(element.innerHTML).toBe('<div>author</div><div data-templated=""><p>own</p></div>');
});

test("shadowy attaches an open root in the constructor", () => {
  expect(create(Templated(HTMLElement, { shadowy: true })).shadowRoot.mode).toBe("open");
});

describe.each([false, true])("with shadowy: %s", (shadowy) => {
  const withOptions = (options?) => Templated(HTMLElement, { template: template`<p id=a></p>`, shadowy, ...options });

  test("nothing renders until render, and before it there is no $", () => {
    const element = mount(withOptions());
    expect([element.rendered, "$" in element, element.getElementById("a")]).toEqual([false, false, null]);
    element.render();
    expect([element.rendered, element.$.a.localName]).toEqual([true, "p"]);
  });

  test("$ looks any id up in its own element at each read", () => {
    stage("<p id=outside></p>");
    const element = rendered(withOptions());
    const paragraph = element.$.a;
    for (const id of ["1st", 'a "b"\\', "constructor"]) {
      paragraph.id = id;
      expect(element.$[id]).toBe(paragraph);
    }
    expect([element.$.a, element.$.outside]).toEqual([null, null]);
  });

  test("cacheIDs makes $ a plain map, which each render refreshes", () => {
    const element = rendered(withOptions({ cacheIDs: true }));
    element.$.a.id = "b";
    expect(Object.keys(element.$)).toEqual(["a"]);
    element.render();
    expect(Object.keys(element.$)).toEqual(["b"]);
  });

  test.each([false, true])("a second render makes new nodes only if rerenderable (%s)", (rerenderable) => {
    const element = rendered(withOptions({ rerenderable }));
    const first = element.$.a;
    element.render();
    expect(element.$.a !== first).toBe(rerenderable);
    expect(contentOf(element).innerHTML).toBe('<p id="a"></p>');
  });

  test.each([
    ["a string", () => "<b>x</b>"],
    ["a template", () => template`<b>x</b>`],
    ["an element", () => template`<b>x</b>`.content.firstChild],
    ["a fragment", () => template`<b>x</b>`.content],
    ["arrays", () => ["b", "x"]],
    ["a list of arrays", () => [["b", "x"]]],
  ])("the template getter may give %s, which serves any number of elements", (_, make) => {
    const source = make();
    const element = rendered(
      class extends withOptions() {
        get template() {
          return source;
        }
      },
    );
    expect(contentOf(element).innerHTML).toBe("<b>x</b>");
    expect(element.fragment(source, source).textContent).toBe("xx");
  });

  test("arrays are escaped, and their listeners are live", () => {
    let clicks = 0;
    const element = rendered(withOptions({ template: ["p", { id: "a", "@click": () => clicks++ }, "<b>", 0] }));
    element.$.a.dispatchEvent(new Event("click"));
    expect([element.$.a.textContent, clicks]).toEqual(["<b>0", 1]);
  });

  test("a shadow root adopts sheets and light DOM gets a <style> for each, once", () => {
    const sheets = [stylesheet`p { order: 1; }`, stylesheet`p { order: 2; }`];
    const element = rendered(
      class extends withOptions({ stylesheets: [sheets[0]], rerenderable: true }) {
        get styles() {
          return [sheets[1], "a > b { order: 3; }"];
        }
      },
    );
    element.render();
    const orders = Array.from(
      contentOf(element).querySelectorAll("style"),
      (style) => style.textContent.match(/\d/)[0],
    );
    expect(orders).toEqual(shadowy ? ["3"] : ["1", "2", "3"]);
    const adopted = Array.from(element.shadowRoot?.adoptedStyleSheets ?? [], (sheet) => sheets.indexOf(sheet));
    expect(adopted).toEqual(shadowy ? [0, 1] : []);
  });
});

test.each([
  [true, "", true],
  ["", "", true],
  ["text", "text", "text"],
  [0, "0", "0"],
  [false, null, false],
  [null, null, false],
  [undefined, null, false],
  [Number.NaN, null, false],
])("writing %j gives the attribute %j, which reads as %j", (value, attribute, read) => {
  const element = create(Templated(HTMLElement, { attributes: ["state"] }));
  element.state = "before";
  element.state = value;
  expect([element.getAttribute("state"), element.state]).toEqual([attribute, read]);
});

test.each([true, false])("render repeats attributeChangedCallback unless told not to (reflect: %s)", (reflect) => {
  const calls = [];
  const tag = define(
    class extends Templated(HTMLElement, { attributes: ["a", "absent"] }) {
      attributeChangedCallback(name, _old, text) {
        calls.push(`${name} ${text} ${this.rendered}`);
      }
    },
  );
  stage(`<${tag} a=1 other=2></${tag}>`).firstChild.render(reflect ? undefined : { reflect });
  expect(calls).toEqual(reflect ? ["a 1 false", "a 1 true"] : ["a 1 false"]);
});

test("a class field of a listed attribute reaches the attribute at render", () => {
  const element = rendered(
    class extends Templated(HTMLElement, { attributes: ["a"] }) {
      a = "1";
    },
  );
  expect([element.getAttribute("a"), Object.hasOwn(element, "a")]).toEqual(["1", false]);
});

test("the attributes of parents and subclasses are kept, and a reactive base stays reactive", () => {
  const element = create(
    class extends Templated(Templated(ReactiveElement, { attributes: ["a"] }), { attributes: ["b"] }) {
      static properties = { count: { type: Number } };
      static get reflectedAttributes() {
        return ["a", "b", "c"];
      }
    },
  );
  for (const name of ["a", "b", "c", "count"]) element.setAttribute(name, "1");
  expect([element.a, element.b, element.c, element.count]).toEqual(["1", "1", "1", 1]);
});

test("a customised built-in renders, however it is made", () => {
  class Item extends Templated(HTMLLIElement, { template: "<b>x</b>" }) {
    connectedCallback() {
      this.render();
    }
  }
  const is = define(Item, { extends: "li" });
  const list = stage(`<li is=${is}></li>`);
  list.append(new Item(), document.createElement("li", { is }), list.firstChild.cloneNode(true));
  expect(list.textContent).toBe("xxxx");
});

test("wrong arguments are named", () => {
  expect(() => Templated(Map)).toThrow(/needs HTMLElement/);
  expect(() => Templated(HTMLElement, { attributes: "a" })).toThrow(/array of names/);
  expect(() => rendered(Templated(HTMLElement, { template: {} }))).toThrow(/template of <x-/);
  expect(() => rendered(Templated(HTMLElement, { stylesheets: [{}] }))).toThrow(/CSS text or a stylesheet/);
});
