import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, tagwright } from "./command.ts";

const count = (folder: string, ...names: string[]) => tagwright(["query", "p", "--count", ...names], "", folder);

test("a folder stands for its HTML files at any depth, in order of name", () => {
  const names = ["z.xhtml", "b/c d.HTM", "a.html", "Z.html", "._a.html", "notes.txt", "old.html/index.html"];
  const folder = folderWith(Object.fromEntries(names.map((name) => [`my site/${name}`, "<p>"])));
  const expected = ["Z.html", "a.html", "b/c d.HTM", "old.html/index.html", "z.xhtml"];
  expect(count(folder, "my site/").stdout).toBe(expected.map((name) => `my site/${name}:1\n`).join(""));
});

test("links are followed, a loop ends, and a broken link is reported", () => {
  const folder = folderWith({ "site/a.html": "<p>", "elsewhere/b.html": "<p>" });
  symlinkSync(".", join(folder, "site/loop"));
  symlinkSync("../elsewhere", join(folder, "site/more"));
  symlinkSync("gone", join(folder, "site/broken.html"));
  expect(count(folder, "site")).toEqual({
    status: 2,
    stdout: "site/a.html:1\nsite/more/b.html:1\n",
    stderr: "tagwright: site/broken.html: no such file or directory\n",
  });
});

test("names in a legacy code page are read, with workers or without, and their odd bytes are spelled out", () => {
  const folder = folderWith({ "🍵/a.html": "<p>" });
  const inSite = (name: string) => Buffer.concat([Buffer.from(join(folder, "🍵/")), Buffer.from(name, "latin1")]);
  for (const name of ["thè", "thé"]) {
    mkdirSync(inSite(name));
    writeFileSync(inSite(`${name}/café.html`), "<p><p>");
  }
  const stdout = "🍵/a.html:1\n🍵/th\\udce8/caf\\udce9.html:2\n🍵/th\\udce9/caf\\udce9.html:2\n";
  for (const workers of ["0", "2"]) {
    expect(count(folder, "🍵", "--workers", workers)).toEqual({ status: 0, stdout, stderr: "" });
  }
});

test("a folder with no pages says so, and the rest go on", () => {
  const folder = folderWith({ "a.html": "<p>" });
  mkdirSync(join(folder, "empty"));
  expect(count(folder, "empty", "a.html")).toEqual({
    status: 2,
    stdout: "a.html:1\n",
    stderr: "tagwright: empty: has no .html, .htm or .xhtml files, at any depth\n",
  });
});

test("suggest takes the first match in a folder, and says where it is", () => {
  const folder = folderWith({ "site/a.html": "<p>", "site/b.html": "<hr id=one>", "site/c.html": "<hr id=two>" });
  const { status, stdout, stderr } = tagwright(["suggest", "hr", "site"], "", folder);
  expect([status, stdout.split("\n")[0], stderr]).toEqual([
    0,
    "#one",
    "tagwright: the first match is in site/b.html\n",
  ]);
  expect(stdout).not.toContain("two");
});
