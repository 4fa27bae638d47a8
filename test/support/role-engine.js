// The role engine, bundled straight from src, so that a page and Node run the same code and no build can be stale.
import { fileURLToPath } from "node:url";
import { runInThisContext } from "node:vm";
import { buildSync } from "esbuild";

const root = fileURLToPath(new URL("../..", import.meta.url));

const ENGINE = `export * from "./src/role/index.ts"; export { Inspector } from "./src/role/inspector.ts";`;

/** One self-contained expression whose value is the exports of `source`, a module at the project's root. */
export function bundleExpression(source) {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: root },
    bundle: true,
    write: false,
    format: "iife",
    globalName: "bundle",
    target: "es2022",
    logLevel: "silent",
  });
  return `(() => {\n${outputFiles[0].text}\nreturn bundle;\n})()`;
}

/** An expression for a page, whose value has the exports of `tagwright/role`, and `Inspector`. */
export function engineExpression() {
  return bundleExpression(ENGINE);
}

/** The same in this process, with `parseDocument`. */
export function engineInNode() {
  const expression = bundleExpression(`${ENGINE} export { parseDocument } from "./src/html/index.ts";`);
  return runInThisContext(expression, { filename: "role-engine.js" });
}
