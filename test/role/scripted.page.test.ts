// What only scripts can do to a page, which queries have to follow.
import { afterEach, expect, test } from "vitest";
import { getName, queryAll } from "../../src/role/index.ts";

afterEach(() => document.body.replaceChildren());

const names = (role) => queryAll(document.body, role).map(getName);

customElements.define(
  "labelled-field",
  class extends HTMLElement {
    static formAssociated = true;
  },
);
customElements.define("plain-field", class extends HTMLElement {});

test("a label names a custom element only if that is form-associated", () => {
  document.body.innerHTML = `
    <label for=a>Tea</label><labelled-field id=a role=textbox></labelled-field>
    <label>Cake <labelled-field role=textbox></labelled-field><input></label>
    <label for=b>Milk</label><plain-field id=b role=textbox></plain-field>
    <label>Jam <plain-field role=textbox></plain-field><input></label>`;
  expect(names("textbox")).toEqual(["Tea", "Cake", "", "", "", "Jam"]);
});

test.each([
  ["a rule is inserted", (style) => style.sheet.insertRule("#a { display: none }"), []],
  ["a rule is deleted", (style) => style.sheet.deleteRule(0), ["a", "b"]],
  ["a rule is edited", (style) => style.sheet.cssRules[0].style.removeProperty("display"), ["a", "b"]],
  ["the sheet is disabled", (style) => Object.assign(style.sheet, { disabled: true }), ["a", "b"]],
  ["the element is disabled", (style) => Object.assign(style, { disabled: true }), ["a", "b"]],
])("a <style> is followed after %s", (_, change, shown) => {
  document.body.innerHTML = "<style>#b { display: none }</style><button id=a>a</button><button id=b>b</button>";
  expect(names("button")).toEqual(["a"]);
  change(document.body.firstChild);
  expect(names("button")).toEqual(shown);
});

test("a child that is assigned to a slot by hand is shown, and has its text", () => {
  document.body.innerHTML = "<div><button>a</button><button>b</button></div>";
  const host = document.querySelector("div");
  const slot = host
    .attachShadow({ mode: "open", slotAssignment: "manual" })
    .appendChild(document.createElement("slot"));
  slot.assign(host.lastChild);
  expect(names("button")).toEqual(["b"]);
  expect(host.innerText).toBe("b");
});
