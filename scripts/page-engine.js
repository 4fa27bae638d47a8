// Bundles the role engine into the text that the Playwright and Puppeteer adapters send to a page.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, root } from "./project.js";

const FOLDER = join(root, "dist", "adapters", "drivers");

/**
 * Puppeteer uses the text as the replacement in `String.prototype.replace`, where `$$`, `$&`, "$`" and `$'` are
 * patterns. The escape `\u0024` means `$` in a name, a string, a template and a regular expression alike.
 */
export function escapeReplacementPatterns(code) {
  // Other escapes are matched only to step over them, so that `\\$` is not taken for `\$`.
  return code.replace(/\\[^$]|\\?\$(?=[$&`'])/g, (match) => (match.endsWith("$") ? "\\u0024" : match));
}

function expressionFor(entry) {
  const { outputFiles } = bundle({
    entryPoints: [join(FOLDER, entry)],
    bundle: true,
    minify: true,
    format: "iife",
    globalName: "engine",
    target: "es2022",
    write: false,
  });
  return JSON.stringify(escapeReplacementPatterns(`(() => {${outputFiles[0].text}return engine})()`));
}

/** Runs after the compiler, on its output. */
export function bundlePageEngine() {
  const module = `export const engineSource = ${expressionFor("in-page.js")};
export const suggesterSource = ${expressionFor("in-page-suggester.js")};
`;
  writeFileSync(join(FOLDER, "engine-source.js"), module);
}
