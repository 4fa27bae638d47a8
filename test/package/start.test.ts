import { expect, test } from "vitest";
import { root, spawnNpm } from "../../scripts/project.js";
import { folderWith } from "../cli/command.ts";

function npmStart(args: string[], options: { cwd?: string; input?: string } = {}) {
  const { status, stdout } = spawnNpm(["--prefix", root, "--silent", "start", "--", ...args], {
    encoding: "utf8",
    ...options,
  });
  return { status, stdout };
}

test("npm start renders, parses, queries and suggests, in one screen", () => {
  const { status, stdout } = npmStart([]);
  expect(stdout).toMatch(
    /3 shadow roots.*checkbox "Buy tea" \[checked\].*\n {2}Bake a cake\n.*role=button\[name="Add"\].*inspect/s,
  );
  expect([status, stdout.split("\n").length < 30]).toEqual([0, true]);
});

test("npm start passes on arguments, standard input and the exit status", () => {
  expect(npmStart(["query", "ul > li", "--text"], { input: "<ul><li>a<li>b" })).toEqual({
    status: 0,
    stdout: "a\nb\n",
  });
  expect(npmStart(["query", "h1"], { input: "<p>" }).status).toBe(1);
  expect(npmStart(["query", "h1["]).status).toBe(2);
});

test("npm start finds a file from the folder where it was typed", () => {
  const cwd = folderWith({ "page.html": "<p>here" });
  expect(npmStart(["query", "p", "page.html", "--text"], { cwd }).stdout).toBe("here\n");
});
