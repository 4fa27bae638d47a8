import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { binOf, root } from "../../scripts/project.js";

const LIBRARY = `
import { Bindable } from "tagwright/bindable";
import * as element from "tagwright/element";

const { Component } = element;
export class Bound extends Bindable(Component) {}
export class Fed extends element.DestroyMixin(element.Subscribing(element.Morphable(Component))) {}
export class Defined extends element.defineablePropertiesMixin(Component).defineProperties({ a: { initialValue: 1 } }) {}
export class Filled extends element.Templated(HTMLElement, { attributes: ["a"] }) {}
export const Plain = element.functionElement(() => {});
`;

// From a copy in node_modules, where TypeScript can name only what an entry exports.
test("a library can emit declarations for classes that extend the mixins", () => {
  const folder = mkdtempSync(join(tmpdir(), "tagwright-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ["package.json", "dist"]) {
    cpSync(join(root, name), join(folder, "node_modules/tagwright", name), { recursive: true });
  }
  writeFileSync(join(folder, "library.mts"), LIBRARY);
  const command = [binOf("typescript", "tsc"), "--declaration", "--module", "nodenext", "library.mts"];
  const { status, stdout } = spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
