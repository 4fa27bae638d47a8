import { expect, test } from "vitest";
import { folderWith, type Outcome, tagwright } from "./command.ts";

const PAGE = "<h1>Café</h1>\n<p id=a>one\n<p id=b>two";

function check(rules: string | Uint8Array, files: string[] = []): Outcome {
  const folder = folderWith({ "rules.json": rules, "a.html": PAGE, "b.html": "<h1>Café</h1>" });
  return tagwright(["check", "rules.json", ...files], PAGE, folder);
}

test("a page that keeps all five forms of rule prints nothing and exits with 0", () => {
  const rules = { "role=heading": true, img: false, p: 2, h1: "Café", "#a": { id: "a", title: null } };
  expect(check(JSON.stringify(rules))).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("each broken rule is printed with its file, its line if it has one, and what was found", () => {
  const { status, stdout } = check('{"main": true, "p": 1, "h1": "Café",\n"[id]": {"id": "a"}}', ["a.html"]);
  expect(stdout.split("\n")).toEqual([
    'a.html: breaks "main": true (rules.json:1). Nothing matches main inside the document.',
    'a.html:3: breaks "p": 1 (rules.json:1). Found 2 matches: <p id="a"> on line 2, <p id="b"> on line 3.',
    'a.html:3: breaks "[id]": {"id":"a"} (rules.json:2). <p id="b"> on line 3 has id="b".',
    "",
  ]);
  expect(status).toBe(1);
});

test("a rule that many elements break gives the lines of them all", () => {
  const folder = folderWith({ "rules.json": '{"img": false, "body img": {"alt": ""}}' });
  const { stdout } = tagwright(["check", "rules.json"], "<img>\n".repeat(8), folder);
  expect(stdout.match(/ All lines: 1, 2, 3, 4, 5, 6, 7, 8\.$/gm)).toHaveLength(2);
});

test("a count in quotes is a text, and its failure says so", () => {
  expect(check('{"p": "2"}').stdout).toContain("For a count, leave out the quotes.");
});

test("a later file that passes does not clear a failure, and a failure does not hide an error", () => {
  expect(check('{"p": false}', ["a.html", "b.html"]).status).toBe(1);
  expect(check('{"p": false}', ["gone.html", "a.html"])).toMatchObject({ status: 2, stdout: /^a.html:2: / });
});

test("the rules may come from standard input", () => {
  expect(tagwright(["check", "-", "examples/bookshop.html"], '{"h1": 1}').status).toBe(0);
});

const RULES = '{\r\n\t"h1": "Café"\r\n}\r\n';

test.each([
  ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${RULES}`)],
  ["UTF-16", Buffer.from(`\ufeff${RULES}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${RULES}`, "utf16le").swap16()],
  ["UTF-16 without a byte-order mark", Buffer.from(RULES, "utf16le")],
])("rules saved as %s, with CRLF, are read", (_, bytes) => {
  expect(check(bytes)).toEqual({ status: 0, stdout: "", stderr: "" });
});

test.each<[string | Buffer, string]>([
  ["", "line 1: expected { to start an object of locators, but found the end of the file"],
  ['["p"]', "but found ["],
  ['{"p": 1,\n"\\u0070": 2}', 'line 2: the locator "\\u0070" is already on line 1'],
  ['{"p": {"id": "a", "id": "b"}}', 'the attribute "id" is already on line 1'],
  ['{"p": 1,\n}', "line 2: JSON allows no comma before }"],
  ['{"p": 1\n"b": 1}', 'line 2: expected a comma or }, but found "b"'],
  ['{"p": 1} {"b": 1}', "expected the end of the file"],
  ["{ // headings\n}", "JSON has no comments"],
  ["{“p”: 1}", "straight double quotes"],
  ['{"p":\u00a01}', "U+00A0"],
  ['{"role=link[name=/\\d/]": 1}', "write \\\\ for \\"],
  ['{"p": null}', 'expected true, false, a count, a text in double quotes or an object of attributes for "p"'],
  ['{"p": ["one"]}', "but found ["],
  ['{"p": 1.5}', "a whole number, 0 or more, not 1.5"],
  ['{"p": {"hidden": true}}', "put [hidden] in the locator"],
  ['{"p": {"id": {}}}', "a string, a number, or null"],
  ['{"main": true,\n"nav >> p:frist": 1}', 'line 2: Invalid selector: ":frist"'],
  [Buffer.from(RULES, "latin1"), "line 2: is not UTF-8"],
])("the rules %s are refused before any page is checked: %s", (rules, message) => {
  const { status, stdout, stderr } = check(rules);
  expect(stderr).toMatch(/^tagwright: rules\.json: /);
  expect(stderr).toContain(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
});
