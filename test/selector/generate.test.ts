import { describe, expect, test } from "vitest";
import { parseDocument } from "../../src/html/index.ts";
import {
  getLocators,
  getSelector,
  getSelectors,
  locate,
  locateAll,
  suggestSelector,
} from "../../src/selector/index.ts";
import { looksGenerated } from "../../src/selector/stable-names.ts";

/** The element that has the attribute `x`, which no selector uses. */
const marked = (html) => parseDocument(`<!doctype html>${html}`).querySelector("[x]");

test.each([
  ["a test id, before an id", "<b x id=a data-testid=b>", '[data-testid="b"]'],
  ["an id with a number between its words", "<input x id=address2Line>", "#address2Line"],
  ["the stem of a class from webpack", "<b x class=Card_price__3xK9a>", 'b[class*="Card_price__"]'],
  ["the stem of a class from Vite", "<b x class=_price_1x2y3_12>", 'b[class*="_price_"]'],
  ["the whole of a BEM class", "<b x class=card__title>", "b.card__title"],
  ["an id, before a link", "<a x id=a href=/shop/tea>", "#a"],
  ["a link's path, without host or query", "<a x href='http://a.example/shop/tea?ref=1'>", 'a[href*="/shop/tea"]'],
  ["the query, where that tells links apart", "<a href=/item?id=1></a><a x href=/item?id=2>", 'a[href$="/item?id=2"]'],
  ["a host but no scheme, for a link to a site", "<a x href=http://blog.example/>", 'a[href$="//blog.example/"]'],
  ["no address that leads nowhere", "<a x href=# class=more></a><a>", "a.more"],
  ["a field's name, and never what was typed", "<input x name=card value=4111>", 'input[name="card"]'],
  [
    "a radio button's value",
    "<input type=radio name=a value=b><input x type=radio name=a value=c>",
    'input[value="c"]',
  ],
  ["a chosen class, before others", "<p x class='css-1q2w3e mt-4 active price'></p><p>", "p.price"],
  ["a utility class, escaped", "<p x class='md:w-[1/2]'></p><p>", "p.md\\:w-\\[1\\/2\\]"],
  ["an id that starts with a digit", "<p x id=1a>", "#\\31 a"],
  ["an ancestor, for twins", "<nav><a href=/about></a></nav><footer><a x href=/about>", 'footer a[href*="/about"]'],
  ["a descendant", "<ul><li><i></i><li x><a href=/about></a></ul>", 'li:has(> a[href$="/about"])'],
  ["a neighbour", "<p></p><h2 id=terms></h2><p x></p><p>", "#terms + p"],
  [
    "the card that it is in",
    "<li><a href=/a></a><p><i></i><li><a href=/b></a><p><i x></i>",
    'li:has(> a[href="/b"]) i',
  ],
  ["a position, last", "<ul><li><li x></ul>", "ul > li:nth-of-type(2)"],
])("the first selector uses %s", (_, html, expected) => {
  expect(getSelector(marked(html))).toBe(expected);
});

test.each("ember13 :r1: _r_4_ radix-3 css-1q2w3e sc-bdVaJa Button_root__3xK9a yui_3_5 550e8400-e29b-41d4".split(" "))(
  "%s looks generated",
  (name) => expect(looksGenerated(name)).toBe(true),
);

test.each("main nav-item searchBox twotabsearchtextbox html5player h2 oauth2 userName myAccountMenu".split(" "))(
  "%s does not look generated",
  (name) => expect(looksGenerated(name)).toBe(false),
);

test("custom attributes come first, in their order, and replace the usual ones", () => {
  const element = marked("<input x id=a name=b data-sku=123 data-row=4>");
  expect(getSelectors(element, ["data-row", "data-sku"]).slice(0, 2)).toEqual([
    'input[data-row="4"]',
    'input[data-sku="123"]',
  ]);
  expect(getSelectors(element, ["data-row"]).join()).not.toMatch(/name|sku/);
  expect(getSelectors(element, null)).toEqual(getSelectors(element));
});

test("preferLink moves to the nearest link or button, if there is one", () => {
  expect(getSelector(marked("<button id=b><span><i x>"), null, true)).toBe("#b");
  expect(getSelector(marked("<p id=p><i x id=i>"), null, true)).toBe("#i");
});

test("locators go through open shadow roots, and start inside a closed one", () => {
  const document = parseDocument(`<x-app id=app><template shadowrootmode=open>
    <x-cart><template shadowrootmode=open><button id=pay></button></template></x-cart></template></x-app><p>`);
  expect(getSelector(locate(document, "x-app >> x-cart >> button"))).toBe("#app >> x-cart >> #pay");
  const closed = document.querySelector("p").attachShadow({ mode: "closed" });
  closed.innerHTML = "<i></i><i></i>";
  expect(locateAll(closed, getSelector(closed.lastChild))).toEqual([closed.lastChild]);
});

test("an element deeper than any selector can reach still gets a locator", () => {
  const document = parseDocument("");
  let element = document.body;
  for (let depth = 0; depth < 1500; depth++) element = element.appendChild(document.createElement("div"));
  const middle = element.parentNode.parentNode;
  for (const locator of getSelectors(middle)) expect(locateAll(document, locator)).toEqual([middle]);
});

test("getLocators ranks a role and name among the selectors", () => {
  const html = `<nav><button>Say "hi"</button></nav><main><button x id=greet>Say "hi"</button></main>`;
  const locators = getLocators(marked(html));
  expect(locators).toContain('main >> role=button[name="Say \\"hi\\""]');
  expect(locators.filter((each) => !each.includes("role="))).toEqual(getSelectors(marked(html)));
  expect(getLocators(marked("<button x class=go>Go</button>"))[0]).toBe('role=button[name="Go"]');
  expect(getLocators(marked("<button x hidden>Go</button>")).join()).not.toContain("role=");
});

test("wrong arguments are refused with their cause", () => {
  expect(() => getSelectors(null)).toThrow("getSelectors needs an element, but got null.");
  expect(() => getSelector(parseDocument("").createElement("p"))).toThrow("Append it first.");
  expect(() => getLocators(marked("<p x>"), "id")).toThrow("an array of attribute names");
  expect(() => suggestSelector(undefined)).toThrow("suggestSelector needs an element, but got undefined.");
});

describe("suggestSelector", () => {
  test.each([
    ["<button x data-test=c data-test-id=b>Go</button>", "css", '[data-test-id="b"]'],
    ["<button x id=a>Save File (1)?</button>", "role", "button[name=/save file \\(1\\)\\?/i]"],
    ["<button x>Save</button><button>Save all</button>", "role", "button[name=/^save$/i]"],
    ["<button x>İzmir Road</button>", "role", "button[name=/İzmir road/i]"],
    [`<button x>${"a".repeat(49)}😀${"b".repeat(60)}</button>`, "role", `button[name=/^${"a".repeat(49)}😀/i]`],
    ["<nav x></nav>", "role", "navigation"],
    ["<div x id=ember13></div>", "css", "#ember13"],
    ["<button>Go</button><button x class=next>Go</button>", "css", "button.next"],
  ])("for %s gives %s %s", (html, type, selector) => {
    expect(suggestSelector(marked(html))).toEqual({ type, selector });
  });

  test("without strict, the selector may find others too", () => {
    const element = marked("<button>Go</button><button x>Go</button>");
    expect(suggestSelector(element, { strict: false })).toEqual({ type: "role", selector: "button[name=/go/i]" });
  });
});
