import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readJson } from "../../scripts/project.js";
import { folderWith, start, tagwright } from "./command.ts";

const STACK_FRAME = /^\s+at .*:\d+/m;

test("--version prints the package's version", () => {
  expect(tagwright(["--version"])).toEqual({ status: 0, stdout: `${readJson("package.json").version}\n`, stderr: "" });
});

test.each(["--help", "query --help", "help query"])("%s shows the usage, with examples", (line) => {
  const { status, stdout } = tagwright(line.split(" "));
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Usage: tagwright.*Examples:\n {2}tagwright query/s);
});

test.each([
  ["", "Usage: tagwright"],
  ["qeury p", "Did you mean query?"],
  ["query", "missing required argument 'locator'"],
  ["query p --txet", "Did you mean --text?"],
  ["query a --attr href", "Did you mean --attribute?"],
  ["query p -t", "Did you mean --text?"],
  ["-v", "Did you mean --version?"],
  ["--count query p", "--count goes after the command query."],
  ["outline --json", "--json goes after the command query."],
  ["query p —text", "two plain hyphens"],
  ["query p *.html", "The shell did not expand"],
  ["query p file:///page.html", "without file://"],
  ["query examples/bookshop.html h1", "The locator comes first"],
  ["suggest examples/ h1", "The locator comes first"],
  ["query p --text --json", "cannot be used with"],
  ["query p --count --attribute id", "cannot be used with"],
  ["query p --attribute id --attribute class", "For several, use --json"],
  ["query p --attribute --text", "Give an attribute's name"],
  ["query p --base example.com", "whole address"],
  ["query p --base localhost:8080", "whole address"],
  ["query p --encoding utf-9", "an encoding that browsers know"],
  ["query p:frist-child", "p:frist-child"],
  ["query role=button[nmae]", '"nmae" is not an attribute'],
  ["query nav>>p:frist-child", "step 2"],
  ["query p --workers many", "a whole number from 0 to 64"],
  ["outline --wrokers 2", "Did you mean --workers?"],
  ["inspect --port 65536", "a whole number from 0 to 65535"],
  ["inspect --port 80.5", "a whole number from 0 to 65535"],
  ["check", "missing required argument 'rules.json'"],
  ["check gone.json", "gone.json: no such file"],
  ["check -", "cannot both come from standard input"],
  ["check examples/bookshop.html", "The rules come first"],
  ["outline --encoding utf-9", "an encoding that browsers know"],
  ["query p https://shop.example/", "is an address, not a file"],
])("`tagwright %s` is explained without waiting for input", async (line, explanation) => {
  // Standard input stays open, so a command that read it first would never end.
  const { status, stderr } = await start(line.split(" ").filter(Boolean)).outcome;
  expect(stderr).toContain(explanation);
  expect(stderr).not.toMatch(STACK_FRAME);
  expect(status).toBe(2);
});

test("a page past the parser's limits gets a message, not a stack trace", () => {
  const { status, stderr } = tagwright(["query", "p"], "<span>".repeat(100_001));
  expect(stderr).toMatch(/^tagwright: \(standard input\): .*depth/);
  expect(stderr).not.toMatch(STACK_FRAME);
  expect(status).toBe(2);
});

test("a compressed page is called that, instead of matching nothing", () => {
  const { status, stderr } = tagwright(["query", "p"], gzipSync("<p>hi"));
  expect(stderr).toContain("compressed with gzip");
  expect(status).toBe(2);
});

test("a selector that is also a folder's name gets no hint", () => {
  const folder = folderWith({ ".next/a.html": "" });
  expect(tagwright(["query", ".next", "--count"], "<a class=next>", folder)).toEqual({
    status: 0,
    stdout: "1\n",
    stderr: "",
  });
});
