import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { seededRandom } from "../../support/random.js";
import { OPTION_VALUES, randomOptions, wellNested } from "./support/documents.ts";
import { CLASS_LIST_METHODS, editAtRandom, METHODS, SETTERS } from "./support/edits.ts";
import { expectAgreement, type Face, type HTMLElement, ours, outcome, seeds, theirs, words } from "./support/faces.ts";
import { CLASS_LIST_PROPERTIES, describerFor, observe, PROPERTIES } from "./support/observe.ts";

test("random edits of well-nested documents give node-html-parser's results and trees", () => {
  for (const [seed] of seeds(700)) {
    expectAgreement(`seed ${seed}`, (face) => {
      const random = seededRandom(seed);
      const root = face.parse(`<main>${wellNested(random)}</main>${wellNested(random, 1)}`, randomOptions(random));
      return [Array.from({ length: 12 }, () => editAtRandom(face, random, root)), observe(root)];
    });
  }
});

/** Those that the real package's types mark `private`, though their names do not. */
const PRIVATE = words("constructor quoteAttribute serialize syncClassList voidTag");

function publicMembers(value: object): [string, PropertyDescriptor][] {
  const members: [string, PropertyDescriptor][] = [];
  for (let holder = value; holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    members.push(...Object.entries(Object.getOwnPropertyDescriptors(holder)));
  }
  return members.filter(([name]) => !name.startsWith("_") && !PRIVATE.includes(name));
}

const NODE_MEMBERS = [...PROPERTIES, ...Object.keys(METHODS)];

test.each<[string, (face: Face) => object, string[]]>([
  ["HTMLElement", (face) => new face.HTMLElement("p", {}), NODE_MEMBERS],
  ["TextNode", (face) => new face.TextNode(""), NODE_MEMBERS],
  ["CommentNode", (face) => new face.CommentNode(""), NODE_MEMBERS],
  ["classList", (face) => face.parse("").classList, [...CLASS_LIST_PROPERTIES, ...Object.keys(CLASS_LIST_METHODS)]],
])("every public member of %s exists, and is compared", (_, make, compared) => {
  const members = publicMembers(make(theirs));
  expect(members.length).toBeGreaterThan(8);
  expect(members.filter(([name]) => !(name in make(ours)))).toEqual([]);
  expect(members.filter(([name]) => !compared.includes(name))).toEqual([]);
  expect(members.filter(([name, { set }]) => set && !(name in SETTERS))).toEqual([]);
});

test("every export exists, and every option is compared", () => {
  expect(Object.keys(ours)).toEqual(expect.arrayContaining(Object.keys(theirs)));
  expect(ours.NodeType).toEqual(theirs.NodeType);
  const types = readFileSync("node_modules/node-html-parser/dist/nodes/html.d.ts", "utf8");
  const declared = types.slice(types.indexOf("interface Options")).match(/(?<=^ {4})\w+(?=\??:)/gm);
  expect(Object.keys(OPTION_VALUES).sort()).toEqual(declared?.sort());
});

test("nodes made by hand behave the same", () => {
  expectAgreement("constructors", ({ HTMLElement, TextNode, CommentNode, Node, parse }) => {
    const parent = parse("<script></script>").children[0];
    return [
      new HTMLElement("p", {}),
      new HTMLElement("BR", { id: "a", class: " b  c b" }),
      new HTMLElement("p", { class: "b" }, 'id="x" class=y', parent, [1, 5]),
      new HTMLElement("p", {}, "id=x class=y"),
      new HTMLElement("", { id: "a" }, "", null),
      new TextNode(" &amp;\n"),
      new TextNode("&amp;", parent, [2, 3]),
      new CommentNode("&amp;", parent, [2, 3], "?"),
    ].map((node) => [observe(node), node instanceof Node, String(node.clone())]);
  });
});

test("changes to the attribute objects last as long as they do in node-html-parser", () => {
  const steps: ((element: HTMLElement) => unknown)[] = [
    (element) => element.getAttribute("a"),
    (element) => element.attributes,
    (element) => Object.assign(element.attrs, { a: "attrs" }),
    (element) => Object.assign(element.rawAttributes, { a: "raw" }),
    (element) => Object.assign(element, { rawAttrs: "a=markup" }),
    (element) => element.setAttribute("b", "2"),
    (element) => element.removeWhitespace(),
  ];
  for (const sequence of steps.flatMap((one) => steps.flatMap((two) => steps.map((three) => [one, two, three])))) {
    for (const html of ["<p a=1 id=i>", "<p>"]) {
      expectAgreement(sequence.join("; "), ({ parse }) => {
        const [element] = parse(html).children;
        for (const step of sequence) step(element);
        return [element.getAttribute("a"), observe(element)];
      });
    }
  }
});

test("a long list of children reads the same between removals", () => {
  const reads = words(`firstChild lastChild firstElementChild lastElementChild nextSibling previousSibling
    nextElementSibling previousElementSibling`);
  for (const [seed] of seeds(10)) {
    expectAgreement(`seed ${seed}`, ({ parse }) => {
      const random = seededRandom(seed);
      const root = parse("<i></i>x<b></b>".repeat(120));
      const describe = describerFor(root);
      const original = root.childNodes;
      return Array.from({ length: 500 }, () => {
        const node = random.pick([root.firstChild, root.lastChild, random.pick(original)]) ?? original[0];
        if (random.chance(0.02)) root.appendChild(node);
        else if (random.chance(0.5)) root.removeChild(node);
        else node.remove();
        const other = random.pick(original);
        return [
          original.length,
          reads.map((name) => outcome(() => describe([root, other].map((each) => Reflect.get(each, name))))),
        ];
      });
    });
  }
});
