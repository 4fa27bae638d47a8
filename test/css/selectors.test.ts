import { describe, expect, test } from "vitest";
import { parseSelector } from "../../src/css/grammar.ts";
import { parseDocument } from "../../src/html/index.ts";

function idsOf(html: string, selector: string): (string | null)[] {
  return [...parseDocument(html).querySelectorAll(selector)].map((element) => element.getAttribute("id"));
}

function errorFor(selector: string): Error {
  try {
    parseDocument("").querySelector(selector);
  } catch (error) {
    return error as Error;
  }
  throw new Error(`${selector} was accepted`);
}

test("an escaped digit can start an id", () => {
  expect(idsOf("<u id=123 class=k></u>", String.raw`#\31 23.k`)).toEqual(["123"]);
});

test("an escape works inside :not", () => {
  expect(idsOf("<u id=a class=!p-0></u><u id=b></u><u id=c class=p-0></u>", String.raw`u:not(.\!p-0)`)).toEqual([
    "b",
    "c",
  ]);
});

test("a selector that only a live page could match finds nothing", () => {
  expect(idsOf("<a href=x>", "a:hover, a:visited, a::before, ::part(x)")).toEqual([]);
});

test("answers follow changes to the tree", () => {
  const document = parseDocument(`<ul lang=en>${"<li>".repeat(500)}</ul>`);
  const selector = "li:lang(en):nth-child(500):not(:has(b))";
  const last = document.querySelector(selector);
  expect(last).toBe(document.querySelector("li:last-child"));
  document.querySelector("li")?.remove();
  expect(document.querySelector(selector)).toBeNull();
  document.querySelector("ul")?.appendChild(document.createElement("li"));
  expect(document.querySelector(selector)?.previousSibling).toBe(last);
});

test("an element with no parent is a first and only child, but not the root", () => {
  const element = parseDocument("").createElement("p");
  expect(element.matches(":only-child:nth-last-of-type(1):nth-child(1 of p):scope:not(:root)")).toBe(true);
});

test("a selector still works after thousands of others have pushed it out of the cache", () => {
  const document = parseDocument("<p id=n0>");
  for (let number = 1; number < 3_000; number++) expect(document.querySelector(`#n${number}`)).toBeNull();
  expect(document.querySelector("#n0")).not.toBeNull();
  expect(document.querySelector("#n1")).toBeNull();
});

test("a parsed selector is plain data", () => {
  expect(parseSelector("ul > .a")).toEqual([
    [
      { combinator: null, parts: [{ kind: "type", name: "ul", namespace: "any" }] },
      { combinator: ">", parts: [{ kind: "class", name: "a" }] },
    ],
  ]);
});

describe("an invalid selector", () => {
  test("throws a SyntaxError that names the cause and points at it", () => {
    const error = errorFor("ul > li:frist-child");
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error.name).toBe("SyntaxError");
    expect(error.message.split("\n")).toEqual([
      'Invalid selector: ":frist-child" is not a pseudo-class.',
      "  ul > li:frist-child",
      "         ^",
    ]);
  });

  test.each([
    ["", "expected a selector, but found the end"],
    ["#1st", String.raw`write 1 as "\31 "`],
    ["[href=/a]", 'expected a name or a quoted value, but found "/"'],
    ["svg|a", 'the namespace prefix "svg" is not declared'],
    [":has(:has(a))", ":has() cannot be inside another :has()"],
    [":nth-child(first)", "expected a position such as 3, odd or 2n+1"],
    ["::before a", "a combinator cannot follow a pseudo-element"],
  ])("%j says why", (selector, cause) => {
    expect(errorFor(selector).message).toContain(cause);
  });

  test("is trimmed in the message when it is long", () => {
    const [, excerpt, caret] = errorFor(`${"a,".repeat(5_000)}!${",a".repeat(5_000)}`).message.split("\n");
    expect(excerpt.length).toBeLessThan(130);
    expect(excerpt[caret.indexOf("^")]).toBe("!");
  });
});

describe("limits", () => {
  const nested = (name: string, depth: number, inner: string) => name.repeat(depth) + inner + ")".repeat(depth);

  test("a selector at the limits of nesting and of combinators works", () => {
    const html = `<div id=list>${"<p></p>".repeat(1_000)}<p id=last></p></div>`;
    const chain = `${"p:empty:defined ~ ".repeat(1_000)}p`;
    expect(idsOf(html, nested("p:empty:nth-child(n of a, ", 128, chain))).toEqual(["last"]);
    expect(idsOf(html, `div:has(> p${" + p".repeat(1_000)})`)).toEqual(["list"]);
  });

  test("a list may have tens of thousands of selectors", () => {
    const list = Array.from({ length: 30_000 }, (_, number) => `body #n${number}`).join();
    expect(idsOf("<p id=n29999>", list)).toEqual(["n29999"]);
  });

  test.each([
    ["nested more than 128 deep", nested(":is(", 100_000, "p")],
    ["more than 1000 combinators", `:is(${"p ".repeat(100_000)})`],
    ["longer than 1000000 characters", "p".repeat(1_000_001)],
  ])("past one, the error says: %s", (cause, selector) => {
    const error = errorFor(selector);
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error.message).toContain(cause);
  });
});
