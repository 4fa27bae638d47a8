// The package as a user gets it: packed, then installed in a folder that can see nothing of the checkout.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { hasSource } from "../../scripts/dist.js";
import { binOf, readJson, root, spawnNpm } from "../../scripts/project.js";

const project = mkdtempSync(join(tmpdir(), "tagwright user "));
let packedFiles: string[];

function npm(args: string[], cwd: string): string {
  const { status, stdout, stderr } = spawnNpm(args, { cwd, encoding: "utf8" });
  expect(status, stderr).toBe(0);
  return stdout;
}

function run(script: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], { cwd: project, encoding: "utf8" });
  return { status, output: stdout + stderr };
}

function save(name: string, content: string): string {
  writeFileSync(join(project, name), content);
  return name;
}

beforeAll(() => {
  // No scripts run: dist/ is built already, and other tests are using it.
  const report = npm(["pack", "--json", "--ignore-scripts", "--pack-destination", project], root);
  const [{ filename, files }]: { filename: string; files: { path: string }[] }[] = JSON.parse(report);
  packedFiles = files.map(({ path }) => path);
  save("package.json", '{ "private": true }');
  npm(["install", "--prefer-offline", "--no-audit", "--no-fund", `./${filename}`], project);
});

afterAll(() => rmSync(project, { recursive: true, force: true }));

test("the installed command answers a query", () => {
  writeFileSync(join(project, "page.html"), Buffer.from("<meta charset=gbk><p>\xc4\xe3\xba\xc3", "latin1"));
  expect(npm(["exec", "--no", "--", "tagwright", "query", "body > p", "page.html", "--text"], project)).toBe("你好\n");
});

test.each([
  ["import", "user.mjs", 'import { parseDocument } from "tagwright/html";'],
  ["require()", "user.cjs", 'const { parseDocument } = require("tagwright/html");'],
])("tagwright/html loads with %s, legacy encodings included", (_, name, firstLine) => {
  const program = String.raw`${firstLine}
    const bytes = Buffer.from("<meta charset=gbk><p>\xc4\xe3\xba\xc3", "latin1");
    console.log(parseDocument(bytes).body.innerHTML);`;
  expect(run(save(name, program))).toEqual({ status: 0, output: "<p>你好</p>\n" });
});

test.each([
  ["import", "finder.mjs", "await import"],
  ["require()", "finder.cjs", "require"],
])("the entries that find elements load with %s, with no DOM and no driver installed", (_, name, load) => {
  const program = `const { parseDocument } = ${load}("tagwright/html");
    const { getName } = ${load}("tagwright/role");
    const { locate } = ${load}("tagwright/selector");
    const { createAssert, matchers } = ${load}("tagwright/testing");
    const { selectorScript } = ${load}("tagwright/playwright");
    const { queryHandler } = ${load}("tagwright/puppeteer");
    const page = parseDocument("<form><button>Save</button></form>");
    createAssert(page)("role=button", 1);
    const found = [
      locate(page, "form >> role=button"),
      (0, eval)(selectorScript.content).query(page, "button"),
      (0, eval)("(" + queryHandler.queryOne + ")")(page, "button"),
    ];
    console.log(...found.map(getName), matchers.toMatchOutline(page, "- button").pass);`;
  expect(run(save(name, program))).toEqual({ status: 0, output: "Save Save Save true\n" });
});

test("require() of tagwright/testing is a function, as selectron-test's is", () => {
  const program = `const makeSelectron = require("tagwright/testing");
    makeSelectron(require("tagwright/html").parseDocument("<p>"))("p", 1);
    console.log(makeSelectron.default === makeSelectron);`;
  expect(run(save("selectron.cjs", program))).toEqual({ status: 0, output: "true\n" });
});

test("the installed command checks rules", () => {
  const args = ["check", save("rules.json", '{ "role=button": 1 }'), save("form.html", "<button>Go</button>")];
  expect(npm(["exec", "--no", "--", "tagwright", ...args], project)).toBe("");
});

test.each(["es2022", "es2022,dom"])("the types compile with skipLibCheck off and the libraries %s", (libraries) => {
  const program = `import { type Element, HtmlLimitError, parseDocument, parseFragment } from "tagwright/html";
    const link: Element | null = parseDocument("<a href=x>", { limits: { depth: 9 } }).querySelector("a");
    export const address: string | null | undefined = link?.getAttribute("href");
    export const count: number = parseFragment("<br>").childNodes.length;
    export const isLimit = (error: unknown): boolean => error instanceof HtmlLimitError;
    // @ts-expect-error A number is not HTML.
    parseDocument(1);
    import { selectorScript } from "tagwright/playwright";
    import { query } from "tagwright/role";
    import { getSelectors, locateAll, relocate } from "tagwright/selector";
    export const again: Element | null = link && relocate(parseDocument(""), getSelectors(link));
    import { type Assert, createAssert, matchers, type TagwrightMatchers } from "tagwright/testing";
    export const found: (Element | null)[] = [query(parseDocument(""), "link"), ...locateAll(parseDocument(""), "a")];
    export const assert: Assert = createAssert(parseDocument(""));
    export const names: (keyof TagwrightMatchers)[] = ["toHaveRole"];
    export const others: [string, object] = [selectorScript.content, matchers];
    // It brings in the DOM's types, which would spoil the run without them.
    ${libraries.includes("dom") ? 'export { queryHandler } from "tagwright/puppeteer";' : ""}`;
  const files = [save("user.mts", program), save("user.cts", program)];
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    module: "nodenext",
    lib: libraries.split(","),
    types: [],
  };
  save("tsconfig.json", JSON.stringify({ compilerOptions, files }));
  expect(run(binOf("typescript", "tsc"))).toEqual({ status: 0, output: "" });
});

const FACE = "tagwright/node-html-parser";
const MEMBERS = "parse, valid, HTMLElement, TextNode, CommentNode, Node, NodeType";

test.each([
  ["require()", "face.cjs", `const main = require("${FACE}"); const { ${MEMBERS} } = main;`],
  ["require().default", "default.cjs", `const { default: main, ${MEMBERS} } = require("${FACE}");`],
  ["import", "face.mjs", `import main, { ${MEMBERS} } from "${FACE}";`],
])("tagwright/node-html-parser gives parse and its members through %s", (_, name, firstLine) => {
  const program = `${firstLine}
    const [element, text, comment] = main("<p></p>a<!--b-->", { comment: true }).childNodes;
    console.log(element instanceof HTMLElement, text instanceof TextNode, comment instanceof CommentNode);
    console.log(parse("") instanceof Node, valid("<p>"), NodeType.TEXT_NODE, main.HTMLElement === HTMLElement);`;
  expect(run(save(name, program))).toEqual({ status: 0, output: "true true true\ntrue false 3 true\n" });
});

/** Written for node-html-parser, with only the package's name left open. */
function typedProgram(from: string): string {
  return `import main, { CommentNode, HTMLElement, Node, NodeType, type Options, parse, TextNode, valid } from "${from}";
    import * as all from "${from}";
    declare const console: { log(...values: unknown[]): void };
    const options: Partial<Options> = { comment: true, blockTextElements: { pre: true }, voidTag: { closingSlash: true } };
    const root: HTMLElement = main("<p id=a>b</p>", options);
    const found: all.HTMLElement | null = parse(root.outerHTML).querySelector("#a");
    const kind: NodeType = NodeType.ELEMENT_NODE;
    const elements = root.childNodes.filter((node: Node): node is HTMLElement => node instanceof HTMLElement);
    const added: TextNode = root.appendChild(new TextNode("c"));
    const id: string | undefined = found?.getAttribute("id");
    const [start]: readonly [number, number] = added.range;
    class Card extends HTMLElement {
      constructor() {
        super("x-card", { class: "d" }, "", null, [0, 0]);
      }
    }
    root.append(new Card(), new CommentNode("e"));
    elements[0].classList.add("f");
    console.log(String(root), id, start, root.nodeType === kind, valid("<p>"), all.parse("g").text, main.parse("h").text);`;
}

const TYPED_OUTPUT = '<p id="a" class="f">b</p>c<x-card class="d"></x-card><!--e--> a -1 true false g h\n';

test("TypeScript written for node-html-parser compiles and runs, as a module and as CommonJS", () => {
  const files = [save("typed.mts", typedProgram(FACE)), save("typed.cts", typedProgram(FACE))];
  const compilerOptions = { strict: true, skipLibCheck: false, module: "nodenext", lib: ["es2022"], types: [] };
  save("tsconfig.json", JSON.stringify({ compilerOptions, files }));
  expect(run(binOf("typescript", "tsc"))).toEqual({ status: 0, output: "" });
  expect(run("typed.mjs")).toEqual({ status: 0, output: TYPED_OUTPUT });
  expect(run("typed.cjs")).toEqual({ status: 0, output: TYPED_OUTPUT });
});

test("the same program runs after a compiler with Babel's interop has made it CommonJS", () => {
  const { code } = transformSync(typedProgram(FACE), { loader: "ts", format: "cjs" });
  expect(run(save("compiled.cjs", code))).toEqual({ status: 0, output: TYPED_OUTPUT });
});

test("the tarball holds the build of today's sources, the manual, and nothing for developers", () => {
  expect(packedFiles.filter((path) => !hasSource(path) || path.endsWith(".stamp"))).toEqual([]);
  expect(readdirSync(join(project, "node_modules", "tagwright")).sort()).toEqual([
    "LICENSE",
    "README.md",
    "dist",
    "docs",
    "loaders",
    "package.json",
  ]);
  expect(packedFiles).toContain(readJson("package.json").bin.tagwright);
});
