import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

/** A module, bundled with the names that it imports from `tagwright/dom`. */
function bundle(names: string, code: string): string {
  const stdin = { contents: `import { ${names} } from "./src/dom/index.ts"; ${code}`, resolveDir: process.cwd() };
  return buildSync({ stdin, bundle: true, write: false, format: "esm" }).outputFiles[0].text;
}

test("with no DOM, the builders load, and a stream works and reports a subscriber's error", () => {
  const input = bundle(
    "$, createEventSource, expand",
    `process.on("uncaughtException", (error) => console.log(error.message));
    const { emit, emitter } = createEventSource(() => { throw new Error("reported"); });
    emitter.listen(console.log);
    emit(typeof $.div + " " + typeof expand);`,
  );
  const output = execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" });
  expect(output).toBe("function function\nreported\n");
});

test.each([
  ["createEntity", /EventStream|Proxy|Tokenizer|flattenContent/],
  ["createEventSource", /Proxy|WeakMap|Tokenizer/],
  ["$", /Tokenizer|createEventSource/],
  ["expand", /EventStream|Proxy|SelectorParser|jQuery/],
])("importing %s ships no other builder", (name, others) => {
  expect(bundle(name, `console.log(${name});`)).not.toMatch(others);
});
