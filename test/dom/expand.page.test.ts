import { describe, expect, test } from "vitest";
import { expand } from "../../src/dom/index.ts";

const html = (selector: string): string => Array.from(expand(selector), (element) => element.outerHTML).join("");

describe("structure", () => {
  test.each([
    ["a space nests", "div a", "<div><a></a></div>"],
    ["> and a comma nest too", " p>b , i ", "<p><b><i></i></b></p>"],
    ["+ and ~ make siblings", "div span + a~b i", "<div><span></span><a></a><b><i></i></b></div>"],
    ["no tag, or *, makes a div", "* .a", '<div><div class="a"></div></div>'],
    ["a count repeats all that is nested", "ul li:2 b", "<ul><li><b></b></li><li><b></b></li></ul>"],
    ["a count does not repeat a sibling", "a:2+b", "<a></a><a></a><b></b>"],
    ["a count may come before a class", "i:2.a", '<i class="a"></i><i class="a"></i>'],
    ["a count of 0 makes nothing", "p a:0 + b:0 i:999999999", "<p></p>"],
    ["other pseudo-classes are ignored", 'a:hover:not(.b, [c=")"]):nth-child(2n + 1)::after', "<a></a>"],
    ["an id and classes are set", "a#x.b.c[class=d]", '<a id="x" class="b c d"></a>'],
    ["an id or a class may start with a digit", "a#1x.2col", '<a id="1x" class="2col"></a>'],
    ["escapes in names are decoded", String.raw`a#\31 x.md\:w-1\/2`, '<a id="1x" class="md:w-1/2"></a>'],
    ["a template's children go into its fragment", "template b", "<template><b></b></template>"],
    ["rows share a new tbody", "table tr + tr td", "<table><tbody><tr></tr><tr><td></td></tr></tbody></table>"],
    ["an explicit tbody gets no other", "table tbody tr", "<table><tbody><tr></tr></tbody></table>"],
    ["a head stays outside the tbody", "table thead + tr", "<table><thead></thead><tbody><tr></tr></tbody></table>"],
    ["columns get a colgroup", "table col:2", "<table><colgroup><col><col></colgroup></table>"],
    ["an empty table stays empty", "table", "<table></table>"],
  ])("%s", (_, selector, expected) => {
    expect(html(selector)).toBe(expected);
  });

  test("each call returns a live list of fresh nodes", () => {
    const list = expand("p:2");
    expect(Array.isArray(list)).toBe(false);
    expect(list.item(0)).not.toBe(expand("p:2")[0]);
    document.createElement("div").append(...list);
    expect(list.length).toBe(0);
  });

  test("SVG and MathML get their namespaces, and a foreignObject holds HTML", () => {
    const all = [...expand("p svg a foreignObject a math mi")[0].querySelectorAll("*"), expand("circle")[0]];
    const namespaces = all.map((element) => element.namespaceURI?.split("/").at(-1));
    expect(namespaces).toEqual(["svg", "svg", "svg", "xhtml", "MathML", "MathML", "svg"]);
    expect(html("svg.a[viewBox=0 0 1 1]")).toBe('<svg viewBox="0 0 1 1" class="a"></svg>');
    expect(expand("use[xlink:href=#a]")[0].getAttributeNS("http://www.w3.org/1999/xlink", "href")).toBe("#a");
  });
});

describe("attributes", () => {
  test.each([
    ["b", "b"],
    ["\"b] 'c'\"", "b] 'c'"],
    ["'\"b\"'", '"b"'],
    ['""', ""],
    ["", ""],
    [" two words ", "two words"],
    ["#top", "#top"],
    ['"#top"', "#top"],
    ["1.50", "1.50"],
    ["/a/b.html?c=d&e", "/a/b.html?c=d&e"],
    ["image/*", "image/*"],
    ["it's", "it's"],
    ['"a\nb"', "a\nb"],
    ['"b" i', "b"],
    ['"><b>"', "><b>"],
    [String.raw`"\"\e9 \\"`, '"é\\'],
    [String.raw`a\]\ `, "a] "],
  ])("the value written %j is the text %j", (written, text) => {
    const [element] = expand(`p[title=${written}][lang=en] b`);
    expect(element.getAttributeNames()).toEqual(["title", "lang"]);
    expect([element.getAttribute("title"), element.innerHTML]).toEqual([text, "<b></b>"]);
  });

  test.each(["~=", "|=", "^=", "$=", "*=", "!="])("%s acts as =", (operator) => {
    expect(html(`a[rel${operator}x]`)).toBe('<a rel="x"></a>');
  });

  test("for names a label's field", () => {
    expect(html("label[for=a]")).toBe('<label for="a"></label>');
  });

  test("html and innerHTML are markup, which comes before the children", () => {
    expect(html('li:2 span[innerHTML="item"]')).toBe("<li><span>item</span></li>".repeat(2));
    expect(html("p[html=<i>a</i>] b")).toBe("<p><i>a</i><b></b></p>");
  });

  test("a name alone sets that property on every copy", () => {
    const boxes = Array.from(expand("input[type=checkbox][checked]:2")) as HTMLInputElement[];
    expect(boxes.map((box) => box.checked)).toEqual([true, true]);
  });

  test("a name alone that is no property sets an empty attribute too", () => {
    expect(html("input[readonly][data-open]")).toBe('<input readonly="" data-open="">');
  });

  test.each([String.raw`a\>b`, String.raw`a\ b`, String.raw`a[b\=c=d]`, String.raw`a[b\>]`])(
    "%s is refused, since the name would break out of markup",
    (selector) => {
      expect(() => expand(selector)).toThrow(expect.objectContaining({ name: "InvalidCharacterError" }));
    },
  );
});

describe("errors", () => {
  test("a syntax error shows its place", () => {
    expect(() => expand("a[b=c] li:2.5")).toThrow(
      new SyntaxError(
        'Invalid selector: expected a whole number as the count, but found "2.5".\n  a[b=c] li:2.5\n            ^',
      ),
    );
  });

  test.each([
    "",
    " ",
    "a >",
    "+ a",
    "a > > b",
    "a[",
    "a[b",
    "a[b=c",
    'a[b="c]',
    'a[b="c"d]',
    "a.",
    "a#",
    "a:",
    "a:-1",
    "a:not(b",
    "a)",
    "<a>",
  ])("%j is a syntax error", (selector) => {
    expect(() => expand(selector)).toThrow(SyntaxError);
  });

  test("what is no string is refused", () => {
    expect(() => expand(undefined as never)).toThrow(/needs a selector string.*undefined/);
  });

  test("100,000 elements are made", () => {
    expect(expand("p b:99999")[0].childNodes.length).toBe(99_999);
  });

  test.each([
    "a:100001",
    "a:1000 b:100",
    "a:50000 + b:50001",
    `a:${"9".repeat(400)}`,
    "table:40000 tr",
    "p:40000[html=<a></a><b></b>]",
  ])("more than 100,000 elements are refused: case %#", (selector) => {
    expect(() => expand(selector)).toThrow(/more than 100,000 elements/);
  });

  test("nothing is made before a refusal", () => {
    let made = 0;
    class Counted extends HTMLElement {
      readonly number = ++made;
    }
    customElements.define("expand-counted", Counted);
    expect(() => expand("expand-counted a:100000")).toThrow(RangeError);
    expect(() => expand("expand-counted a[")).toThrow(SyntaxError);
    expect(made).toBe(0);
  });

  test("depth, length and the amount of text have limits too", () => {
    expect(expand("b ".repeat(1000))[0].querySelectorAll("b").length).toBe(999);
    expect(() => expand("b ".repeat(1001))).toThrow(/more than 1000 elements deep/);
    expect(() => expand("b".repeat(1_000_001))).toThrow(/longer than/);
    expect(() => expand(`p:1000[html=${"x".repeat(900_000)}]`)).toThrow(/100,000,000 characters/);
  });
});
