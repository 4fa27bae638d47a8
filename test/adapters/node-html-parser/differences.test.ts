// One test for each row of the table in docs/migrating.md.
import * as real from "node-html-parser";
import { expect, test } from "vitest";
import { type Face, type Options, ours, outcome } from "./support/faces.ts";

const THROWS = "throws";

function firstOf({ parse }: Face, html: string): real.HTMLElement {
  return parse(html).children[0];
}

test.each<[claim: string, program: (face: Face) => unknown, theirs: unknown, ours: unknown]>([
  [
    "an end tag closes what is open inside its element",
    ({ parse }) => String(parse("<ul><u>a</ul>b")),
    "<ul>ab</ul>",
    "<ul><u>a</u></ul>b",
  ],
  [
    "elements that are open at the end are kept",
    ({ parse }) => String(parse("<p><u>a")),
    "<p>a</p>",
    "<p><u>a</u></p>",
  ],
  [
    "input that ends inside a tag gains no attribute",
    (face) => Object.keys(firstOf(face, "<a href").attributes),
    ["href<", "documentfragmentcontainer"],
    ["href"],
  ],
  [
    "documentfragmentcontainer is an ordinary name",
    ({ parse }) => parse("<documentfragmentcontainer/>").children.length,
    0,
    1,
  ],
  ["a range never passes the end of the input", (face) => firstOf(face, "<script/>").range, [0, 38], [0, 9]],
  [
    "a tag named like a member of every object is ordinary",
    ({ parse }) => parse("<p><constructor></constructor></p>").children.length,
    2,
    1,
  ],
  [
    "the limits apply",
    ({ parse }) => parse("<br><br>", { limits: { nodes: 1 } } as Options).children.length,
    2,
    THROWS,
  ],
  [
    "internals are not exposed",
    (face) => ["_id", "voidTag", "quoteAttribute"].filter((name) => name in firstOf(face, "<p>")),
    ["_id", "voidTag", "quoteAttribute"],
    [],
  ],
  [
    "range and classList are not own properties",
    (face) => ["range", "classList"].map((name) => Object.hasOwn(firstOf(face, "<p>"), name)),
    [true, true],
    [false, false],
  ],
  [
    "inserting an element before itself does not crash",
    (face) => {
      const element = firstOf(face, "<p>");
      element.before(element);
      return element.parentNode;
    },
    THROWS,
    null,
  ],
  [
    "setting the attribute __proto__ does not crash",
    (face) => {
      const element = firstOf(face, "<p a>");
      return [element.attrs, String(element.setAttribute("__proto__", "x"))];
    },
    THROWS,
    [{ a: "" }, "<p a></p>"],
  ],
  [
    "a node that is in a list twice has the siblings of its last place",
    (face) => {
      const [parent, child] = [firstOf(face, "<p>"), firstOf(face, "<b>")];
      parent.append("a", child, child);
      return child.nextSibling === child;
    },
    true,
    false,
  ],
  [
    "an argument to a pseudo-class that takes none is refused",
    ({ parse }) => parse("<p>").querySelectorAll(":root(x)").length,
    0,
    THROWS,
  ],
  [
    "an invalid selector is refused even after a part that cannot match",
    ({ parse }) => parse("<p>").querySelectorAll(":hover :nonsense"),
    [],
    THROWS,
  ],
  [
    "a comment may stand between spaces in a selector",
    ({ parse }) => parse("<p><b>").querySelectorAll("p /* c */ b").length,
    THROWS,
    1,
  ],
  [
    ":nth-child(… of …) never finds text",
    ({ parse }) => parse("a<p>").querySelector(":nth-child(1 of *)")?.nodeType,
    3,
    1,
  ],
])("%s", (_, program, theirAnswer, ourAnswer) => {
  expect(outcome(() => program(real))).toEqual(theirAnswer);
  expect(outcome(() => program(ours))).toEqual(ourAnswer);
});

test("an invalid selector is a SyntaxError that points at the place", () => {
  const query = (): unknown => ours.parse("").querySelector("p > > a");
  expect(query).toThrow(SyntaxError);
  expect(query).toThrow("\n  p > > a\n      ^");
});
