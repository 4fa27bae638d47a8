import { expect, test } from "vitest";
import { parseDocument, parseFragment } from "../../src/html/index.ts";
import { seededRandom } from "../support/random.js";
import { randomHtml } from "../support/random-html.js";

function written(html, selector) {
  return parseDocument(html)
    .querySelectorAll(selector)
    .map((element) => html.slice(...element.range));
}

test("an element's range runs from its start tag through its end tag", () => {
  const parts = [
    "<P Class = a>x</p >",
    "<br/>",
    "<h1>y</h2>",
    "<script>a<b</script>",
    "<svg><G/></svg>",
    "<template>t</template>",
  ];
  expect(written(`<body>\r\n${parts.join(" ")}`, "body > *")).toEqual(parts);
});

test("an element without an end tag ends where the next thing starts", () => {
  expect(written("<ul><li>a<li>b</ul><p>c", "li, p")).toEqual(["<li>a", "<li>b", "<p>c"]);
});

test("an implied element covers what it holds", () => {
  expect(written("<title>t</title><table><td>a</table>", "head, tbody")).toEqual(["<title>t</title>", "<td>a"]);
});

test("body and html end with their end tags, unless more content follows", () => {
  expect(written("<html><body>a</body>\n</html>\n", "html, body")).toEqual([
    "<html><body>a</body>\n</html>",
    "<body>a</body>",
  ]);
  expect(written("<body>a</body>b", "body")).toEqual(["<body>a</body>b"]);
});

test("a reopened formatting element starts where it was reopened", () => {
  expect(written("<p><b>a<p>c</b>", "b")).toEqual(["<b>a", "c</b>"]);
  expect(written("<b>a<p>c</b>d</p>", "p b")).toEqual(["c</b>"]);
});

test("text, comments and doctypes have the range of what was written", () => {
  const parts = ["a &amp;\r\nb", "<!--c-->", "<?d e?>", "<!f>"];
  const html = parts.join("");
  expect([...parseFragment(html).childNodes].map((node) => html.slice(...node.range))).toEqual(parts);
  expect(parseDocument(" <!doctype html>").doctype.range).toEqual([1, 16]);
});

test("a node made by hand has no range", () => {
  expect(parseDocument("").createElement("p").range).toBeNull();
});

test("in any tag soup, every range lies in the source and none runs backwards", () => {
  const random = seededRandom(3);
  for (let round = 0; round < 3000; round++) {
    const html = randomHtml(random, 40);
    const nodes = [parseDocument(html)];
    for (const node of nodes) nodes.push(...node.childNodes);
    const wrong = nodes.filter(({ range: [start, end] }) => !(start >= 0 && start <= end && end <= html.length));
    expect(wrong, html).toEqual([]);
  }
});
