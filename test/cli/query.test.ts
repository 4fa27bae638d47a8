import { describe, expect, test } from "vitest";
import { folderWith, query, tagwright } from "./command.ts";

function jsonLines(output: string): Record<string, unknown>[] {
  return output
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

describe("output", () => {
  test("each match is printed as HTML, from the tree that a browser builds", () => {
    expect(tagwright(["query", "tbody > tr"], "<table><tr><td>1<tr><td>2")).toEqual({
      status: 0,
      stdout: "<tr><td>1</td></tr>\n<tr><td>2</td></tr>\n",
      stderr: "",
    });
  });

  test("finding nothing prints nothing and exits with 1", () => {
    expect(tagwright(["query", "h1"], "<p>hi")).toEqual({ status: 1, stdout: "", stderr: "" });
  });

  test("--text prints what a reader sees, one line for each match", () => {
    const page = "<div><p>one\n  two<p>three<br>four<script>no()</script></div><div></div><div><pre>a\n  b</pre></div>";
    expect(query(page, "div", "--text")).toBe("one two three four\n\na b\n");
  });

  test("--text separates a row's cells with tabs, empty cells included", () => {
    expect(query("<table><tr><td><td>b<td>c</table>", "tr", "--text")).toBe("\tb\tc\n");
  });

  test("--text reads titles, scripts and SVG when they are what was asked for", () => {
    const page = '<title>Hi</title><script>{"a":\n1}</script><svg><text>label</text></svg>';
    expect(query(page, "title, script, text", "--text")).toBe('Hi\n{"a": 1}\nlabel\n');
  });

  test("--attribute prints decoded values, and passes over matches without the attribute", () => {
    expect(query('<a href="?a&amp;b"></a><a></a><a HREF=""></a>', "a", "--attribute", "href")).toBe("?a&b\n\n");
  });

  test("--attribute has found nothing if no match has the attribute", () => {
    expect(tagwright(["query", "a", "--attribute", "href"], "<a>")).toEqual({ status: 1, stdout: "", stderr: "" });
  });

  test("--count prints a bare number for one input, even when it is zero", () => {
    expect(query("<p><p>", "p", "--count")).toBe("2\n");
    expect(tagwright(["query", "b", "--count"], "<p>")).toEqual({ status: 1, stdout: "0\n", stderr: "" });
  });

  test("--json prints an object a line", () => {
    expect(query("\n<P ID=a __proto__=b>one<br>two", "p", "--json")).toBe(
      '{"file":"-","line":2,"tag":"p","attributes":{"id":"a","__proto__":"b"},"text":"one\\ntwo","role":"paragraph","name":""}\n',
    );
  });

  test.each(["\n", "\r\n", "\r"])("--json counts lines that end in %j, also for moved and implied elements", (end) => {
    const page = ["<table>", "<tr><td>é</td></tr>", "<b>moved</b>", "</table>"].join(end);
    const lines = jsonLines(query(page, "b, table, tbody", "--json")).map(({ tag, line }) => `${tag} ${line}`);
    expect(lines).toEqual(["b 3", "table 1", "tbody 2"]);
  });
});

describe("locators", () => {
  const page = `<nav><a href=a>Home</a><a href=b hidden>Old</a></nav><a href=c>Help</a>
    <x-card><template shadowrootmode=open><a href=d><slot></slot></a></template>Pay</x-card>`;

  test("a role finds what a user can see, shadow roots included", () => {
    expect(query(page, "role=link", "--attribute", "href")).toBe("a\nc\nd\n");
  });

  test("a step searches inside the matches of the one before", () => {
    expect(query(page, "nav >> role=link", "--text")).toBe("Home\n");
  });

  test("--json gives the role and the name", () => {
    expect(jsonLines(query(page, "x-card >> a", "--json"))).toMatchObject([{ line: 2, role: "link", name: "Pay" }]);
  });

  test("--base reaches links in shadow roots", () => {
    const args = ["--attribute", "href", "--base", "https://shop.example/"];
    expect(query(page, "x-card >> a", ...args)).toBe("https://shop.example/d\n");
  });
});

describe("files", () => {
  const files = { "a.html": "<p>a", "b c.html": "<p>b<p>c", "none.html": "<hr>" };

  test("files are read in the order given, with - for standard input", () => {
    const { stdout } = tagwright(["query", "p", "b c.html", "-", "a.html", "--text"], "<p>piped", folderWith(files));
    expect(stdout).toBe("b\nc\npiped\na\n");
  });

  test("--count names each of several files, as grep does", () => {
    expect(tagwright(["query", "p", "b c.html", "-", "none.html", "--count"], "<p>", folderWith(files))).toEqual({
      status: 0,
      stdout: "b c.html:2\n(standard input):1\nnone.html:0\n",
      stderr: "",
    });
  });

  test("--json says which file a match is from", () => {
    const { stdout } = tagwright(["query", "p", "a.html", "b c.html", "--json"], "", folderWith(files));
    expect(jsonLines(stdout).map(({ file }) => file)).toEqual(["a.html", "b c.html", "b c.html"]);
  });

  test("a file that cannot be read is reported, the rest go on, and the status is 2", () => {
    expect(tagwright(["query", "p", "gone.html", "a.html"], "", folderWith(files))).toEqual({
      status: 2,
      stdout: "<p>a</p>\n",
      stderr: "tagwright: gone.html: no such file or directory\n",
    });
  });
});

describe("encodings", () => {
  const shiftJis = Buffer.from("<p>\x93\xfa\x96\x7b", "latin1");

  test.each([
    ["undeclared UTF-8", Buffer.from("<p>café")],
    ["undeclared windows-1252", Buffer.from("<p>café", "latin1")],
    ["UTF-8 with a byte-order mark", Buffer.from("\ufeff<p>café")],
    ["UTF-16 with a byte-order mark", Buffer.from("\ufeff<p>café", "utf16le")],
  ])("%s is read, and printed as UTF-8", (_, bytes) => {
    expect(query(bytes, "body", "--text")).toBe("café\n");
  });

  test("a page's <meta> names its encoding", () => {
    expect(query(Buffer.concat([Buffer.from("<meta charset=shift_jis>"), shiftJis]), "p", "--text")).toBe("日本\n");
  });

  test("--encoding overrules a wrong <meta>", () => {
    const page = Buffer.concat([Buffer.from("<meta charset=utf-8>"), shiftJis]);
    expect(query(page, "p", "--text", "--encoding", "SJIS")).toBe("日本\n");
  });
});
