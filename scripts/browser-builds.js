// Files that a page can load as they are: a module for each entry, and one classic script for all of them.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, readJson, root } from "./project.js";

export const BROWSER_FOLDER = join("dist", "browser");

/** Those that run in a page, and need no peer. */
export const PAGE_ENTRIES = "html node-html-parser role selector testing dom element context attribute bindable".split(
  " ",
);

const memberName = (entry) => entry.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** A bundle holds other packages' code, so their licences go with it. */
function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const texts = [...folders].sort().map((folder) => {
    const file = readdirSync(join(root, folder)).find((name) => /^licen[cs]e/i.test(name));
    return `${readJson(folder, "package.json").name}\n\n${readFileSync(join(root, folder, file), "utf8")}`;
  });
  return texts.join("\n\n");
}

/** Runs after the compiler, on its output. */
export function bundleForBrowsers() {
  const { exports } = readJson("package.json");
  const fileOf = (entry) => exports[`./${entry}`].default;
  const shared = { absWorkingDir: root, bundle: true, minify: true, target: "es2022", legalComments: "none" };

  const entryPoints = Object.fromEntries(PAGE_ENTRIES.map((entry) => [entry, fileOf(entry)]));
  bundle({ ...shared, entryPoints, format: "esm", outdir: BROWSER_FOLDER });

  const contents = `${PAGE_ENTRIES.map((entry) => `import * as ${memberName(entry)} from "${fileOf(entry)}";`).join("")}
    const tagwright = { ${PAGE_ENTRIES.map(memberName)} };
    if (typeof define === "function" && define.amd) define([], () => tagwright);
    else globalThis.tagwright = tagwright;`;
  const { metafile } = bundle({
    ...shared,
    stdin: { contents, resolveDir: root },
    format: "iife",
    outfile: join(BROWSER_FOLDER, "tagwright.js"),
    metafile: true,
  });
  writeFileSync(join(root, BROWSER_FOLDER, "LICENSES.txt"), licencesOf(Object.keys(metafile.inputs)));
}
