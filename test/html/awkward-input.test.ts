// The large cases would take minutes if they were quadratic.
import { expect, test } from "vitest";
import { parseDocument } from "../../src/html/index.ts";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");

test("each of 50,000 attributes is read, changed and added to", () => {
  const element = parseDocument(`<p${times(50_000, (i) => ` a${i}=${i}`)}>`).querySelector("p");
  const { attributes } = element;
  for (const name of element.getAttributeNames()) element.setAttribute(`${name}b`, element.getAttribute(name));
  expect([attributes.length, attributes[99_999].value]).toEqual([100_000, "49999"]);
});

test("among many attributes, those removed, replaced or alike in name are told apart", () => {
  const document = parseDocument(`<p${times(100, (i) => ` a${i}=${i}`)}>`);
  const element = document.querySelector("p");
  element.setAttributeNS("urn:x", "x:a1", "x");
  element.setAttributeNS("urn:y", "a1", "y");
  element.removeAttribute("a1");
  element.setAttributeNode(document.createAttribute("a2"));
  element.removeAttribute("a3");
  element.setAttribute("new", "n");
  expect(["a1", "x:a1", "a2", "a3", "new"].map((name) => element.getAttribute(name))).toEqual([
    "y",
    "x",
    "",
    null,
    "n",
  ]);
  expect(element.getAttributeNS("urn:x", "a1")).toBe("x");
});

test("each of 20,000 children finds its slot, also after a change", () => {
  const slots = times(20_000, (i) => `<slot name=s${i}></slot>`);
  const host = parseDocument(
    `<div><template shadowrootmode=open>${slots}</template>${times(20_000, (i) => `<i slot=s${i}></i>`)}`,
  ).querySelector("div");
  expect([...host.children].every((child) => child.assignedSlot !== null)).toBe(true);
  host.shadowRoot.firstChild.setAttribute("name", "other");
  expect(host.firstChild.assignedSlot).toBeNull();
});

test("long text is decoded as short text is", () => {
  const { body } = parseDocument(`<body>${"&lt;\r\n&#13;\0&notit\r".repeat(20_000)}`);
  expect(body.textContent === "<\n\r¬it\n".repeat(20_000)).toBe(true);
});

test.each([
  ["made-up names", times(3000, (i) => `</x${i}>`)],
  ["pieces of one text", "x</a>".repeat(6000)],
  ["attributes of one tag", `<p${" a".repeat(40_000)}>`],
  ["attributes added to the body", times(3000, (i) => `<body a${i}>`)],
  ["templates", "<template></template>".repeat(2000)],
  ["shadow roots", "<p><template shadowrootmode=open></template>".repeat(1000)],
])("%s count towards the nodes limit", (_, html) => {
  expect(() => parseDocument(html, { limits: { nodes: 5000 } })).toThrow("limits.nodes");
});
