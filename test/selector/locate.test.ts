import fc from "fast-check";
import { JSDOM } from "jsdom";
import { parseDocument } from "tagwright/html";
import { locate, locateAll } from "tagwright/selector";
import { describe, expect, test } from "vitest";

const DOMS = [
  { dom: "our DOM", parse: (html: string) => parseDocument(html) as unknown as Document },
  { dom: "jsdom", parse: (html: string): Document => new JSDOM(html).window.document },
];

describe.each(DOMS)("on $dom", ({ parse }) => {
  /** A page in which the element with each of these ids has an open shadow root. */
  function pageOf(html: string, shadows: Record<string, string> = {}): Document {
    const document = parse(`<!doctype html>${html}`);
    const roots: ParentNode[] = [document];
    for (const [id, content] of Object.entries(shadows)) {
      const host = roots.map((root) => root.querySelector(`#${id}`)).find(Boolean) as Element;
      const shadow = host.attachShadow({ mode: "open" });
      shadow.innerHTML = content;
      roots.push(shadow);
    }
    return document;
  }

  function ids(root: Document | Element | ShadowRoot, locator: string): string {
    const found = locateAll(root, locator);
    expect(locate(root, locator)).toBe(found[0] ?? null);
    return found.map(({ id }) => id).join(" ");
  }

  test("a locator is CSS, a role, or steps of both", () => {
    const page = pageOf("<nav><a id=a href=#>Home</a><a id=b>None</a></nav><a id=c href=#>Help</a>");
    expect(ids(page, "a")).toBe("a b c");
    expect(ids(page, "role=link")).toBe("a c");
    expect(ids(page, "nav >> role=link")).toBe("a");
    expect(ids(page, " role=navigation>>a\n")).toBe("a b");
    expect(ids(page, "main >> role=link >> b")).toBe("");
  });

  test("a step never finds the element that it searches in", () => {
    const page = pageOf("<ul id=a><li><ul id=b></ul></ul>");
    expect(ids(page, "ul >> ul")).toBe("b");
    expect(ids(page, "ul >> role=list")).toBe("b");
  });

  test("nested matches give each result once, in tree order", () => {
    const page = pageOf("<div><p id=a></p><div><p id=b></p></div><p id=c></p></div>");
    for (const step of ["p", ":scope > p", "role=paragraph"]) expect(ids(page, `div >> ${step}`)).toBe("a b c");
  });

  test("CSS enters one shadow root a step, and a role enters them all", () => {
    const page = pageOf("<div id=outer><button id=light></button></div>", {
      outer: "<button id=a></button><span id=inner></span><slot></slot>",
      inner: "<button id=b></button>",
    });
    expect(ids(page, "button")).toBe("light");
    expect(ids(page, "#outer >> button")).toBe("a light");
    expect(ids(page.querySelector("#outer") as Element, "button")).toBe("a light");
    expect(ids(page, "#outer >> #inner >> button")).toBe("b");
    expect(ids(page, "#outer >> role=button")).toBe("a b light");
  });

  test("the shadow root of a nested match is searched too, in its place", () => {
    const page = pageOf("<div><i id=a></i><div id=host><i id=c></i></div><i id=d></i></div>", { host: "<i id=b></i>" });
    expect(ids(page, "div >> i")).toBe("a b c d");
  });

  test("a role step follows slots, from one match or from several", () => {
    const page = pageOf("<div id=host><button id=a slot=x></button><button id=b></button></div>", {
      host: "<nav><slot></slot></nav><nav id=second><slot name=x></slot></nav>",
    });
    expect(ids(page, "#host >> #second >> role=button")).toBe("a");
    expect(ids(page, "#host >> nav >> role=button")).toBe("b a");
  });

  test("a closed shadow root is searched only from within", () => {
    const page = pageOf("<div></div>");
    const shadow = page.querySelector("div")?.attachShadow({ mode: "closed" }) as ShadowRoot;
    shadow.innerHTML = "<p><i id=a></i></p><p><i id=b></i></p>";
    expect(ids(page, "div >> i")).toBe("");
    expect(ids(shadow, "p >> i")).toBe("a b");
  });

  test.each([
    'button:not([title=" >> "])',
    String.raw`#x\>\>y`,
    `role=button[name="it's >> [a/b]"]`,
    String.raw`role=button[name='it\'s >> [a/b]']`,
    "role=button[name=/it's/]",
    "role=button[name=/s >> /]",
    "role=button[name=/a[/]b]/]",
    String.raw`role=button[name=/\[a\/b|"/]`,
  ])("%s is one step", (step) => {
    const page = pageOf(`<button id="x>>y" title="it's >> [a/b]"><b id=found></b></button>`);
    expect(ids(page, `body >> ${step} >> b`)).toBe("found");
  });

  test.each([
    ["", /expected a selector/],
    ["p >>", /expected a selector\.\n {2}p >>\n {6}\^/],
    [">> p", /expected a selector/],
    ["p >> >> b", /expected a selector/],
    ["p >> role=", /expected a role/],
    ['a[href="x >> b', /never closed\.\n.*\n {9}\^/],
    ["role=link[name=/x] >> b", /never closed/],
    ["missing >> p:frist-child", /p:frist-child\n {3}\^\nThat is step 2 of/],
    ["button[name=/tea/]", /\^\nTo find by role, put "role=" in front\.$/],
    ["missing >> b >> role=button[checked]", /not a state of button.*step 3/s],
  ])("%j is a SyntaxError that shows where, whatever the page holds", (locator, message) => {
    for (const find of [locate, locateAll]) {
      expect(() => find(pageOf(""), locator)).toThrow(SyntaxError);
      expect(() => find(pageOf(""), locator)).toThrow(message);
    }
  });
});

test("an escaped space at the end of a step, and a comment, belong to the step", () => {
  const page = parseDocument(`<p id="a "><b></b></p><p id=1><b></b></p>`);
  for (const step of ["#a\\ ", "#\\31 ", "#\\31/* >> ' */"]) expect(locateAll(page, `${step} >> b`)).toHaveLength(1);
});

test("a missing root or locator is named", () => {
  expect(() => locate(null as never, "p")).toThrow(
    "locate needs a document, an element or a shadow root, but got null",
  );
  expect(() => locateAll("<p>" as never, "p")).toThrow("but got a string");
  expect(() => locate(parseDocument(""), undefined as never)).toThrow("A locator is a string");
});

test("30,000 nested matches are searched without visiting each from all those around it", () => {
  const page = parseDocument("");
  let tree = page.createElement("hr");
  for (let depth = 0; depth < 30_000; depth++) {
    const parent = page.createElement("div");
    parent.append(page.createElement("br"), tree);
    tree = parent;
  }
  expect(locateAll(tree, "div >> div >> br")).toHaveLength(29_998);
  expect(locateAll(tree, "div >> role=separator")).toHaveLength(1);
});

test("outside shadow DOM, steps find what the descendant combinator does", () => {
  const tag = fc.constantFrom("div", "section", "article");
  const token = fc.tuple(fc.constantFrom("<", "<", "</"), tag).map(([open, name]) => `${open}${name}>`);
  const property = fc.property(fc.array(token, { size: "medium" }), fc.array(tag, { minLength: 1 }), (tokens, tags) => {
    const page = parseDocument(tokens.join(""));
    const steps = tags.slice(0, 4).map((name) => (name === "article" ? "role=article" : name));
    const expected = [...page.querySelectorAll(tags.slice(0, 4).join(" "))];
    expect(locateAll(page, steps.join(" >> ")).map(({ range }) => range)).toEqual(expected.map(({ range }) => range));
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});
