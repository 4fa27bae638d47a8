import { inspect } from "node:util";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import * as html from "../../src/html/index.ts";

const { Document, Element, Node, Text, parseDocument, parseFragment } = html;

test("the entry exports the parser and the node classes, and nothing else", () => {
  expect(Object.keys(html).sort().join(" ")).toBe(
    "Attr CharacterData Comment Document DocumentFragment DocumentType Element HtmlLimitError Node NodeFilter " +
      "ProcessingInstruction ShadowRoot Text parseDocument parseFragment",
  );
  const { body } = parseDocument("a");
  expect([body instanceof Element, body.firstChild instanceof Text, body instanceof Node]).toEqual([true, true, true]);
  expect([Node.TEXT_NODE, body.DOCUMENT_POSITION_CONTAINS]).toEqual([3, 8]);
});

test("a bundle for browsers holds no encoding tables and nothing of Node's", async () => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: 'export * from "tagwright/html"', resolveDir: "." },
    bundle: true,
    format: "iife",
    globalName: "bundled",
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((path) => /-byte/.test(path))).toEqual([]);
  const bundled = new Function(`${outputFiles[0].text}; return bundled`)();
  expect(bundled.parseDocument(Uint8Array.of(0xc4), { encoding: "koi8-r" }).body.innerHTML).toBe("д");
});

describe("parsing", () => {
  test("a fragment takes any element by default, and follows its context's rules otherwise", () => {
    expect(parseFragment("<td>a").getHTML()).toBe("<td>a</td>");
    const { body } = parseDocument("<svg></svg>");
    expect(parseFragment("<td>a", body).getHTML()).toBe("a");
    expect(parseFragment("<circle/>", body.firstChild).firstChild.namespaceURI).toBe("http://www.w3.org/2000/svg");
    expect(parseFragment("a", body).ownerDocument).toBe(body.ownerDocument);
  });

  test("shadow roots are declared unless the option says not, but never through innerHTML", () => {
    const markup = "<p><template shadowrootmode=open>a</template></p>";
    expect(parseDocument(markup).querySelector("p").shadowRoot.innerHTML).toBe("a");
    expect(parseFragment(markup).firstChild.shadowRoot.mode).toBe("open");
    const { body } = parseDocument(markup, { shadowRoots: false });
    expect(body.querySelector("template").content.textContent).toBe("a");
    body.innerHTML = markup;
    expect(body.firstChild.shadowRoot).toBeNull();
  });

  test("attachShadow takes over a declared root once, and getHTML writes the roots that it is given", () => {
    const { body } = parseDocument("<p><template shadowrootmode=closed>old</template>light");
    const root = body.firstChild.attachShadow({ mode: "closed" });
    root.append("new");
    expect(body.getHTML({ shadowRoots: [root] })).toBe('<p><template shadowrootmode="closed">new</template>light</p>');
    expect(() => body.firstChild.attachShadow({ mode: "closed" })).toThrow("has a shadow root already");
  });

  test("a fragment parsed under another scripting flag than its context's keeps text as text", () => {
    const markup = "<noscript>&lt;b&gt;</noscript>";
    for (const scripting of [false, true]) {
      const { body } = parseDocument("", { scripting: !scripting });
      expect(parseFragment(markup, body, { scripting }).getHTML()).toBe(markup);
    }
  });

  test("a child knows its slot in an open shadow root", () => {
    const host = parseFragment(
      "<p><template shadowrootmode=open><slot name=a></slot></template>b<i slot=a>",
    ).firstChild;
    expect([host.firstChild.assignedSlot, host.lastChild.assignedSlot]).toEqual([null, host.shadowRoot.firstChild]);
  });

  test("<template for> stays an inert template", () => {
    const markup = '<div><?marker name="a"?></div><template for="a">b</template>';
    expect(parseDocument(markup).body.innerHTML).toBe(markup);
  });

  test("a document's getHTML is the whole page, and its clone is equal to it", () => {
    const page = "<!DOCTYPE html><!--a--><html><head></head><body>b</body></html>";
    const copy = parseDocument(page).cloneNode(true);
    expect(copy.getHTML()).toBe(page);
    expect(copy.body.ownerDocument).toBe(copy);
  });

  test("of very many attributes, the first of each name is kept", () => {
    const attributes = Array.from({ length: 30_000 }, (_, index) => `a${index % 20_000}=${index}`).join(" ");
    const { firstChild } = parseFragment(`<p ${attributes}>`);
    expect([firstChild.attributes.length, firstChild.getAttribute("a5")]).toEqual([20_000, "5"]);
  });
});

describe("lists", () => {
  test("are live, keep their identity and have only their items as keys", () => {
    const { body } = parseDocument("<p id=a></p>");
    const lists = () => [body.childNodes, body.children, body.attributes, body.classList];
    const before = lists();
    body.append("text", body.firstChild.cloneNode());
    body.className = "x";
    expect(lists().every((list, index) => list === before[index])).toBe(true);
    expect(before.map((list) => Object.keys(list).join())).toEqual(["0,1,2", "0,1", "0", "0"]);
    expect([body.children.a, body.attributes.class.value]).toEqual([body.firstChild, "x"]);
  });

  test("querySelectorAll gives an array that also has item()", () => {
    const items = parseDocument("<li>a<li>b").querySelectorAll("li");
    expect(items.map((item) => item.textContent)).toStrictEqual(["a", "b"]);
    expect([items.item(1), items.item(2)]).toEqual([items[1], null]);
  });

  test("a search that is asked for twice is one list, which follows the attribute that it depends on", () => {
    const document = parseDocument("<a>1</a><a href>2</a>");
    const { links } = document;
    expect([links === document.links, links.length]).toEqual([true, 1]);
    document.body.firstChild.setAttribute("href", "");
    expect(links.length).toBe(2);
  });

  test("getElementById stays right however often it is asked and the tree changes", () => {
    const document = parseDocument("<p id=a>1<p id=a>2");
    const ask = () => Array.from({ length: 6 }, () => document.getElementById("a")?.textContent).join("");
    expect(ask()).toBe("111111");
    document.body.firstChild.id = "b";
    expect(ask()).toBe("222222");
  });
});

test("a node iterator goes on after the node that it stands on is removed, also in another document", () => {
  const { body } = parseDocument("<a><b></b></a><i></i><u></u>");
  const iterator = body.ownerDocument.createNodeIterator(body, html.NodeFilter.SHOW_ELEMENT);
  new Document().adoptNode(body);
  const seen = [];
  for (let node = iterator.nextNode(); node !== null; node = iterator.nextNode()) {
    seen.push(node.localName);
    if (node !== body) node.remove();
  }
  expect(seen).toEqual(["body", "a", "i", "u"]);
});

test("JSON.stringify gives a node's markup", () => {
  expect(JSON.stringify({ link: parseFragment("<a>b").firstChild })).toBe('{"link":"<a>b</a>"}');
});

describe("console.log", () => {
  test("shows a node as indented markup, cut short with depth", () => {
    const { body } = parseDocument(`<ul class=a>\n${"<li><a href=#>One item of the list</a>\n".repeat(2)}</ul>`);
    const item = '  <li><a href="#">One item of the list</a></li>';
    expect(inspect(body.firstChild)).toBe(`<ul class="a">\n${item}\n${item}\n</ul>`);
    expect(inspect(body, { depth: 0 })).toBe("<body>…</body>");
    expect(inspect(body.firstChild.classList)).toBe("DOMTokenList(1) [ 'a' ]");
  });

  test("stays short and harmless for a huge or hostile page", () => {
    const shown = inspect(parseDocument(`<p>\x1b[2J${"x".repeat(1e6)}${"<br>".repeat(1e4)}`));
    expect(shown.length).toBeLessThan(1000);
    expect(shown).not.toContain("\x1b");
  });
});

test.each([
  [() => parseDocument(undefined), "must be a string or bytes, but this is undefined"],
  [() => parseDocument(Promise.resolve("")), "Await it first"],
  [() => parseFragment("", { scripting: true }), "options go third"],
  [() => parseDocument("").body.appendChild("<p>"), "insertAdjacentHTML()"],
  [() => parseDocument("").body.append({ nodeType: 1 }), "Expected a node of tagwright/html"],
  [() => new Text("a"), "use document.createElement(), createTextNode()"],
  [() => new Document().append("a"), "Put it in the body"],
])("a mistake gets a message that names the fix: %#", (mistake, message) => {
  expect(mistake).toThrow(message);
});

test("innerHTML in a page fills a <selectedcontent> that comes after the chosen option", () => {
  const { body } = parseDocument("");
  body.innerHTML = "<select><option selected>A</option><button><selectedcontent></selectedcontent></button></select>";
  expect(body.querySelector("selectedcontent").textContent).toBe("A");
});
