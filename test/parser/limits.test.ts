import { expect, test } from "vitest";
import { HtmlLimitError, parseDocument, parseFragment } from "../../src/html/index.ts";

function refusal(parse) {
  try {
    parse();
  } catch (error) {
    expect(error).toBeInstanceOf(HtmlLimitError);
    expect(error.message).toContain(`limits.${error.limit}`);
    return `${error.limit} ${error.maximum}`;
  }
  return "none";
}

test.each([
  ["length", 9, "<p>ab</p>"],
  ["length", 2, Buffer.from("éé")],
  ["nodes", 6, "<p>a<!--b-->"],
  ["depth", 4, "<div><p>a</p></div><br>"],
])("input may reach the %s limit but not pass it", (limit, needed, html) => {
  expect(refusal(() => parseDocument(html, { limits: { [limit]: needed } }))).toBe("none");
  expect(refusal(() => parseDocument(html, { limits: { [limit]: needed - 1 } }))).toBe(`${limit} ${needed - 1}`);
});

test("the default limits hold, and Infinity lifts one", () => {
  const deep = "<span>".repeat(100_000);
  expect(refusal(() => parseDocument(deep))).toBe("depth 100000");
  expect(refusal(() => parseDocument(deep, { limits: { depth: Infinity } }))).toBe("none");
  expect(refusal(() => parseDocument("x".repeat(128 * 1024 * 1024 + 1)))).toBe("length 134217728");
});

test("a small input that multiplies into millions of nodes is refused", () => {
  const formatting = Array.from({ length: 3000 }, (_, index) => `<b id=${index}>`).join("");
  expect(refusal(() => parseDocument(`<p>${formatting}${"<p>x".repeat(3000)}`))).toBe("nodes 5000000");
  const attributes = Array.from({ length: 4000 }, (_, index) => `a${index}`).join(" ");
  expect(refusal(() => parseDocument(`<p><b ${attributes}>${"<p>x".repeat(4000)}`))).toBe("nodes 5000000");
  const mirrors = `<select>${"<selectedcontent></selectedcontent>".repeat(200)}${"<option selected>".repeat(200)}`;
  expect(refusal(() => parseDocument(mirrors, { limits: { nodes: 10_000 } }))).toBe("nodes 10000");
});

test("a document's limits hold for markup that is set later, which then changes nothing", () => {
  const { body } = parseDocument("<p>", { limits: { nodes: 10 } });
  expect(refusal(() => body.setHTMLUnsafe("<br>".repeat(11)))).toBe("nodes 10");
  expect(refusal(() => parseFragment("<br>".repeat(11), body))).toBe("nodes 10");
  expect(body.innerHTML).toBe("<p></p>");
  expect(refusal(() => parseFragment("<br><br>", null, { limits: { nodes: 1 } }))).toBe("nodes 1");
});

test("a mistyped limit is refused, not ignored", () => {
  expect(() => parseDocument("", { limits: { node: 1 } })).toThrow('There is no limit called "node"');
  expect(() => parseDocument("", { limits: { depth: "5" } })).toThrow("limits.depth must be a number");
  expect(() => parseDocument("", { limits: { depth: NaN } })).toThrow("limits.depth must be a number");
});
