// Work is measured by counting reads of the tree, which does not depend on how busy the machine is.
import { describe, expect, test } from "vitest";
import { domTree } from "../../src/css/dom-tree.ts";
import { SelectorEngine } from "../../src/css/engine.ts";
import type { Tree } from "../../src/css/tree.ts";
import { parseDocument } from "../../src/html/index.ts";

const SIZE = 10_000;
const READS_PER_ELEMENT = 150;

/** Counts the matches, and throws as soon as the work is out of proportion to the tree. */
function countInLinearTime(root: object, selector: string): number {
  let readsLeft = SIZE * READS_PER_ELEMENT;
  const counted = Object.entries(domTree()).map(([name, read]) => [
    name,
    (node: object, first: unknown, second: unknown) => {
      if (--readsLeft < 0) throw new Error(`${selector} reads the tree too often`);
      return read(node, first, second);
    },
  ]);
  return new SelectorEngine(Object.fromEntries(counted) as Tree).selectAll(root, selector).length;
}

/** Built from the inside out, since the parser stops nesting at 512. */
function deepTree(name: string, leaf: string): object {
  const document = parseDocument("");
  let top = document.createElement(leaf);
  for (let depth = 0; depth <= SIZE; depth++) {
    const parent = document.createElement(name);
    parent.appendChild(top);
    top = parent;
  }
  return top;
}

describe("a long list takes linear time", () => {
  const list = parseDocument(`<ul>${"<li class=a></li>".repeat(SIZE)}</ul>`);

  test.each([
    ["li:nth-child(even)", SIZE / 2],
    ["li:nth-last-child(-n+3)", 3],
    ["li:nth-of-type(odd)", SIZE / 2],
    ["li:only-of-type", 0],
    ["li:nth-last-child(2 of .a:nth-child(odd of li))", 1],
    ["p ~ li", 0],
    ["p ~ li ~ li ~ li", 0],
    [":first-child ~ li", SIZE - 1],
    ["li:has(~ p)", 0],
    ["li:has(~ li ~ :last-child)", SIZE - 2],
    ["ul:has(> p) > li", 0],
    ["ul:not(:has(p)) li", SIZE],
  ])("under %s", (selector, count) => {
    expect(countInLinearTime(list, selector)).toBe(count);
  });
});

describe("a deep tree takes linear time", () => {
  const tree = deepTree("fieldset", "input");

  test.each([
    ["p fieldset", 0],
    ["p * * * * *", 0],
    ["p > * * > * *", 0],
    [":not(p *)", SIZE + 1],
    [":has(input)", SIZE],
    [":has(* * p)", 0],
    [":has(> * input) input", 1],
    [":lang(en)", 0],
    [":dir(ltr)", SIZE + 1],
    [":disabled", 0],
    [":read-write", 1],
    [":valid", SIZE + 1],
    [":host *", 0],
  ])("under %s", (selector, count) => {
    expect(countInLinearTime(tree, selector)).toBe(count);
  });
});

describe("a huge form takes linear time", () => {
  test.each([
    ["<form>", "<input type=radio name=a checked>", ":checked", 1],
    ["<form>", "<input type=radio name=a required>", "form:invalid > :indeterminate", SIZE],
    ["<form id=f></form>", "<button form=f></button>", ":default", 1],
    ["<select required>", "<option>", "select:invalid > :checked", 1],
    ["<select>", "<option disabled>", ":checked", 0],
    ["<fieldset disabled>", "<input>", "input:disabled", SIZE],
  ])("%s with many of %s", (container, control, selector, count) => {
    expect(countInLinearTime(parseDocument(container + control.repeat(SIZE)), selector)).toBe(count);
  });
});
