import fc from "fast-check";
import { expect, test } from "vitest";
import { raw, render } from "../../src/dom/index.ts";
import { parseFragment } from "../../src/html/index.ts";

test.each([
  [
    ["ul", { class: ["things", "list"] }, ["bread", "milk"].map((thing) => ["li", thing])],
    '<ul class="things list"><li>bread</li><li>milk</li></ul>',
  ],
  [["link", { rel: "stylesheet", href: "styles.css" }], '<link rel="stylesheet" href="styles.css" />'],
  [["div", { id: "a" }], '<div id="a"></div>'],
  [
    ["input", { disabled: true, hidden: false, name: null, value: 0, title: "" }],
    '<input disabled value="0" title="" />',
  ],
  [["p", 0, null, true, false, undefined, [], "a", 1n], "<p>0a1</p>"],
  [["p", null, "a"], "<p>a</p>"],
  [[["i"], [null, "text", ["b"]]], "<i></i>text<b></b>"],
  [
    ["svg", { viewBox: [0, 0, 9, 9] }, ["path"], ["foreignObject", ["p"]]],
    '<svg viewBox="0 0 9 9"><path /><foreignObject><p></p></foreignObject></svg>',
  ],
  [["li", { key: 1, "@click": () => {}, ".value": 2, class: ["a", false, null] }], '<li class="a"></li>'],
  [["p", { title: '"><&' }, "<b>&amp;"], '<p title="&quot;&gt;&lt;&amp;">&lt;b&gt;&amp;amp;</p>'],
  [["p", raw("<b>a</b>"), "<"], "<p><b>a</b>&lt;</p>"],
  [["style", "a > b { content: '</st", "yle>' }"], "<style>a > b { content: '\\3c /style>' }</style>"],
  [["script", '1<2 && "</SCRIPT><!--"'], '<script>1<2 && "\\u003c/SCRIPT>\\u003c!--"</script>'],
  [["svg", ["style", "<img>"]], "<svg><style>&lt;img&gt;</style></svg>"],
])("%# is written as expected", (arrays, html) => {
  expect(render(arrays)).toBe(html);
});

test("several arguments are joined, and none give nothing", () => {
  expect([render(["i"], "&", ["b"]), render()]).toEqual(["<i></i>&amp;<b></b>", ""]);
});

test.each([
  [["img src=x onerror=alert(1)"], "is not a tag name"],
  [["a>"], "is not a tag name"],
  [[""], "is not a tag name"],
  [[42, "a"], "is not a tag name"],
  [[{ id: "a" }, "a"], "straight after its tag name"],
  [["p", { 'a"><b': 1 }], "is not an attribute name"],
  [["p", { "a b": 1 }], "is not an attribute name"],
  [["p", { onclick() {} }], '"@click"'],
  [["p", () => "a"], "A function is not content"],
  [["br", "text"], "cannot have content"],
])("%j is refused", (arrays, message) => {
  expect(() => render(arrays)).toThrow(message);
});

test("data from outside cannot pass for raw markup", () => {
  expect(() => render(["p", "a", JSON.parse('{ "html": "<b>" }')])).toThrow(TypeError);
  expect(() => raw(null)).toThrow("needs a string");
});

test("any text parses back as that text, in content and in attributes", () => {
  const text = fc
    .array(fc.constantFrom(..."<>&\"'\n\r /!-a;", "</textarea>", "</title>", "&amp;"))
    .map((parts) => parts.join(""));
  const property = fc.property(fc.constantFrom("p", "pre", "textarea", "title", "svg"), text, (tag, value) => {
    const { childNodes } = parseFragment(render([tag, { title: value }, value]));
    expect([...childNodes].map((node) => [node.textContent, node.getAttribute("title")])).toEqual([[value, value]]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("neither depth nor width overflows the stack", () => {
  let deep = "x";
  for (let depth = 0; depth < 20_000; depth++) deep = ["i", deep];
  expect(render(deep)).toHaveLength(20_000 * 7 + 1);
  expect(render(["p", Array.from({ length: 200_000 }, () => ["i"])])).toHaveLength(200_001 * 7);
});
