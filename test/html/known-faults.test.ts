// Faults that users of other libraries have reported. Those about selectors are in test/css.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { Document, parseDocument, parseFragment } from "../../src/html/index.ts";

test("an unclosed tag does not delete its ancestors", () => {
  const { documentElement } = parseDocument("<html><body><div id=x><span>hi</div></body></html>");
  expect(documentElement.innerHTML).toBe('<head></head><body><div id="x"><span>hi</span></div></body>');
});

function nestedByHand(depth) {
  const document = parseDocument("");
  let innermost = document.body;
  for (let level = 0; level < depth; level++) innermost = innermost.appendChild(document.createElement("div"));
  innermost.append("x");
  return document;
}

test.each([
  ["parsed", () => parseDocument(`${"<div>".repeat(10_000)}x${"</div>".repeat(10_000)}`)],
  ["built by hand", () => nestedByHand(10_000)],
])("10,000 nested elements, %s, can be read, written, cloned and queried", (_, make) => {
  const { body } = make();
  expect([body.textContent, body.innerText]).toEqual(["x", "x"]);
  expect(body.innerHTML).toHaveLength(10_000 * "<div></div>".length + 1);
  expect(body.querySelectorAll("body div")).toHaveLength(10_000);
  const copy = new Document().adoptNode(body.cloneNode(true));
  copy.normalize();
  expect(copy.isEqualNode(body)).toBe(true);
});

test("10,000 nested templates can be written, cloned and adopted", () => {
  const document = parseDocument("<template></template>");
  let template = document.head.firstChild;
  for (let level = 1; level < 10_000; level++)
    template = template.content.appendChild(document.createElement("template"));
  const copy = new Document().adoptNode(document.head.cloneNode(true));
  expect(copy.innerHTML).toBe("<template>".repeat(10_000) + "</template>".repeat(10_000));
});

test("a fragment of 200,000 elements can be inserted, read by position and taken apart", () => {
  const { body } = parseDocument("<p>");
  const { childNodes, children } = body;
  body.insertBefore(parseFragment("<br>".repeat(200_000)), body.firstChild);
  body.insertAdjacentHTML("beforeend", "<br>".repeat(200_000));
  let breaks = 0;
  for (let index = 0; index < children.length; index++) if (children[index].localName === "br") breaks++;
  expect(breaks).toBe(400_000);
  while (childNodes.length > 0) childNodes[0].remove();
  expect(body.innerHTML).toBe("");
});

test("titles copied with structuredClone do not keep their pages in memory", () => {
  // What is alive is a fact and no measurement: kept pages would overflow this heap several times over.
  const program = `
    import { parseDocument } from "tagwright/html";
    const titles = [];
    for (let page = 0; page < 1000; page++) {
      const html = "<title>The-title-of-page-" + page + "</title>" + "x".repeat(500_000);
      const document = parseDocument(html);
      const title = document.querySelector("title").textContent;
      document.querySelector(title); // The cache of selectors must not keep the page either.
      titles.push(structuredClone(title));
    }
    console.log(titles.length, titles.at(-1));`;
  const output = execFileSync(process.execPath, ["--max-old-space-size=48", "--input-type=module", "-e", program]);
  expect(String(output)).toBe("1000 The-title-of-page-999\n");
});

test("a page without a <body> tag still has a body", () => {
  expect(parseDocument("<p>hi</p>").querySelector("p").parentNode.localName).toBe("body");
});

test("a <select> keeps its button and the images in its options", () => {
  const { body } = parseDocument("<select><button>Pick</button><option><img>A");
  expect(body.innerHTML).toBe("<select><button>Pick</button><option><img>A</option></select>");
});

test("a page in GBK is not garbled", () => {
  expect(parseDocument(Buffer.from("<meta charset=gbk>\xc4\xe3\xba\xc3", "latin1")).body.textContent).toBe("你好");
});
