import { once } from "node:events";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, onTerminal, query, start } from "./command.ts";

const MANY_PARAGRAPHS = "<p>0123456789".repeat(100_000);
const CONTROLS = "a\x1b]0;title\x07\x9b2J\x7fb";
const CONTROLS_SPELLED_OUT = String.raw`a\u001b]0;title\u0007\u009b2J\u007fb`;

test("large output arrives whole", () => {
  expect(query(MANY_PARAGRAPHS, "p", "--text") === "0123456789\n".repeat(100_000)).toBe(true);
});

test("output far larger than the command's memory gets through", async () => {
  const [depth, length] = [400, 500_000];
  const { child, outcome } = start(["query", "div"], ["--max-old-space-size=64"]);
  child.stdin.end("<div>".repeat(depth) + "x".repeat(length));
  let received = 0;
  for await (const chunk of child.stdout) received += chunk.length;
  expect(await outcome).toEqual({ status: 0, stderr: "" });
  expect(received).toBe(depth * (length + 1) + ("<div></div>".length * depth * (depth + 1)) / 2);
});

test("a reader that stops early, as head does, ends the command quietly", async () => {
  const { child, outcome } = start(["query", "p", "-", "never-opened.html"]);
  child.stdin.end(MANY_PARAGRAPHS);
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await outcome).toEqual({ status: 0, stderr: "" });
});

test.each([[[]], [["--text"]], [["--json"]], [["--attribute", "title"]]])(
  "with the flags %j, a page's control characters reach a terminal spelled out",
  (flags: string[]) => {
    const folder = folderWith({ "page.html": `<p title="${CONTROLS}">${CONTROLS}` });
    const screen = onTerminal(["query", "p", join(folder, "page.html"), ...flags]);
    expect(screen).toContain(CONTROLS_SPELLED_OUT);
    expect(screen).not.toContain("\x1b]");
  },
);

test("control characters in a file's name are spelled out in its error", () => {
  expect(onTerminal(["query", "p", CONTROLS])).toContain(`tagwright: ${CONTROLS_SPELLED_OUT}: `);
});

test("a line feed in a file's name cannot pass for a line of output", () => {
  const folder = folderWith({ "a\n\x1b.html": "<p>" });
  expect(onTerminal(["query", "p", folder, "--count"])).toContain(String.raw`a\u000a\u001b.html:1`);
});

test("a pipe gets control characters as they are", () => {
  expect(query(`<p title="${CONTROLS}">`, "p", "--attribute", "title")).toBe(`${CONTROLS}\n`);
});

test("when it waits for input from a terminal, the command says so", () => {
  expect(onTerminal(["query", "p"])).toContain("reading HTML from the terminal");
});
