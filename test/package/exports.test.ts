import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { listExports } from "../../scripts/exports.js";
import { readJson } from "../../scripts/project.js";

const promised = readJson("exports.json");

test("the package exports what exports.json lists, and nothing else", () => {
  expect(listExports()).toEqual(promised);
});

test.each(Object.keys(promised))(
  "%s loads in bare Node by require() and by import, with listed names only",
  (entry) => {
    const program = `const required = require("${entry}");
    import("${entry}").then((imported) => {
      const names = Object.keys(imported);
      console.log(JSON.stringify([names, names.filter((name) => name !== "module.exports" && typeof required[name] !== typeof imported[name])]));
    });`;
    const [names, missed] = JSON.parse(
      execFileSync(process.execPath, ["--input-type=commonjs"], { input: program, encoding: "utf8" }),
    );
    expect([names.filter((name) => !promised[entry].includes(name)), missed]).toEqual([[], []]);
  },
);
