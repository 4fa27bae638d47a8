import { expect, test } from "vitest";
import { patch } from "../../src/dom/index.ts";

const fields = (keys) => [...keys].map((key) => ["p", { key }, ["input", { id: key }]]);

test.each([
  ["with moveBefore", {}],
  ["without moveBefore", { moveBefore: undefined }],
])("%s, a field keeps its focus, its text and its selection wherever its row goes", (_, members) => {
  const host = document.createElement("div");
  document.body.replaceChildren(host);
  const root = Object.assign(host.attachShadow({ mode: "open" }), members);
  patch(root, fields("abcd"));
  const input = root.getElementById("a");
  input.focus();
  input.value = "typed";
  input.setSelectionRange(1, 3);
  for (const keys of ["bcda", "adcb", "xbya"]) {
    patch(root, fields(keys));
    expect(root.activeElement).toBe(input);
    expect([input.value, input.selectionStart, input.selectionEnd]).toEqual(["typed", 1, 3]);
  }
});

test("selected text stays selected, and editable content stays as it was typed", () => {
  const box = document.createElement("div");
  document.body.replaceChildren(box);
  const arrays = (count) => [count > 0 && ["p", count], ["p", "Select me"], ["div", { contenteditable: true }]];
  patch(box, arrays(0));
  box.lastChild.append("typed");
  getSelection().setBaseAndExtent(box.firstChild.firstChild, 0, box.firstChild.firstChild, 6);
  patch(box, arrays(1));
  expect([String(getSelection()), box.lastChild.textContent]).toEqual(["Select", "typed"]);
});

test("a field's blur listener may patch while a patch removes that field", () => {
  const box = document.createElement("div");
  document.body.replaceChildren(box);
  const finish = () => patch(box, ["p", ["b", "saved"]]);
  patch(box, ["p", ["input", { "@blur": finish }]]);
  box.querySelector("input").focus();
  finish();
  expect(box.innerHTML).toBe("<p><b>saved</b></p>");
});
