// The large cases would take minutes if they were quadratic.
import { expect, test } from "vitest";
import { parse } from "../../../src/adapters/node-html-parser/index.ts";

const list = (count) => parse(Array.from({ length: count }, (_, index) => `<i>${index}</i>`).join(""));

test("50,000 children are put in another order", () => {
  const root = list(50_000);
  for (const child of root.children.reverse()) root.appendChild(child);
  expect([root.firstChild.text, root.lastChild.text, root.childNodes.length]).toEqual(["49999", "0", 50_000]);
});

test("a long list follows any mix of removing and appending", () => {
  const root = list(300);
  const all = root.children;
  let expected = all;
  for (let turn = 0; turn < 2000; turn++) {
    const child = all[(turn * turn + (turn >> 2)) % all.length];
    expected = expected.filter((each) => each !== child);
    if (turn % 5 === 0) child.remove();
    else expected.push(root.appendChild(child));
    expect(root.firstChild === expected[0] && root.lastChild === expected.at(-1)).toBe(true);
    expect(expected.at(-1).previousSibling === expected.at(-2)).toBe(true);
  }
  expect(root.childNodes.map(String)).toEqual(expected.map(String));
});

test("closest takes a leading combinator 50,000 deep", () => {
  const link = parse(`<p><b>${"<span>".repeat(50_000)}<a>`).querySelector("a");
  expect(link.closest("> p > b").rawTagName).toBe("b");
});

test("closest refuses to search again from each of 50,000 ancestors", () => {
  const innermost = (depth) => parse(`<main>${"<div>".repeat(depth)}<a>`).querySelector("a");
  expect(innermost(300).closest("p:not(div *)")).toBe(null);
  expect(() => innermost(50_000).closest("p:not(div *)")).toThrow("call matches() on each parent");
});

test("30,000 attributes are set and removed one by one", () => {
  const names = Array.from({ length: 30_000 }, (_, index) => `A${index}`);
  const element = parse(`<p ${names.join(" ")}></p>`).firstChild;
  for (const name of names) element.setAttribute(name.toLowerCase(), "x").setAttribute(`b${name}`, "y");
  expect(element.rawAttrs.startsWith('A0="x" A1="x"')).toBe(true);
  for (const name of names.slice(1)) element.removeAttribute(name).removeAttribute(`B${name}`);
  expect(element.toString()).toBe('<p A0="x" bA0="y"></p>');
  element.setAttribute("c", "z").rawAttrs = "d";
  expect(element.toString()).toBe("<p d></p>");
});

test("made-up names count towards the nodes limit", () => {
  const html = Array.from({ length: 3000 }, (_, index) => `</x${index}>`).join("");
  expect(() => parse(html, { limits: { nodes: 5000 } })).toThrow("limits.nodes");
});
