// Bundles what the inspector's server sends, so that it needs no bundler and reads no file when it runs.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, root } from "./project.js";

export const EXAMPLE_PAGE = join("examples", "bookshop.html");

/** Runs after the compiler, on its output. */
export function bundleInspector() {
  const folder = join(root, "dist", "inspector");
  const { outputFiles } = bundle({
    entryPoints: [join(folder, "page", "index.js")],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  const assets = { script: outputFiles[0].text, examplePage: readFileSync(join(root, EXAMPLE_PAGE), "utf8") };
  const lines = Object.entries(assets).map(([name, text]) => `export const ${name} = ${JSON.stringify(text)};\n`);
  writeFileSync(join(folder, "assets.js"), lines.join(""));
}
