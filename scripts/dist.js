// Keeps dist/ in step with src/.
import { createHash } from "node:crypto";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, normalize } from "node:path";
import { BROWSER_FOLDER, bundleForBrowsers } from "./browser-builds.js";
import { bundleCommand } from "./command-bundle.js";
import { ensureDependencies } from "./dependencies.js";
import { bundleInspector, EXAMPLE_PAGE } from "./inspector-assets.js";
import { bundlePageEngine } from "./page-engine.js";
import { binOf, fail, readJson, root, runNode, toStandardError } from "./project.js";

const STAMP = join(root, "dist", ".stamp");
const SETTINGS = [
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "scripts/browser-builds.js",
  "scripts/page-engine.js",
  "scripts/inspector-assets.js",
  EXAMPLE_PAGE,
  "scripts/command-bundle.js",
];

/** The path of the built `tagwright` command. */
export const commandPath = join(root, readJson("package.json").bin.tagwright);

function entriesOf(folder) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true })
    .sort()
    .map((entry) => join(folder, entry));
}

// Contents, not times: a checkout, a copy and a deleted file all fool a comparison of times.
function digestOf(paths) {
  const hash = createHash("sha256");
  for (const path of paths) {
    if (path !== join("dist", ".stamp") && statSync(join(root, path)).isFile()) {
      hash.update(`${path}\0`).update(readFileSync(join(root, path)));
    }
  }
  return hash.digest("hex");
}

const stampFor = (inputDigest) => `${inputDigest} ${digestOf(entriesOf("dist"))}\n`;

/** Whether a path in dist/ is made from src/. A module that the build generates has only its declaration there. */
export function hasSource(output) {
  if (normalize(output).startsWith(BROWSER_FOLDER)) return true;
  const source = (extension) => output.replace(/^dist/, "src").replace(/\.(d\.ts|js)$/, extension);
  return [".ts", ".d.ts"].some((extension) => existsSync(join(root, source(extension))));
}

// Emptying dist/ first would be simpler, but would pull it from under any process that is using it.
function removeOutputsWithoutSource() {
  for (const output of entriesOf("dist")) {
    if (!hasSource(output)) rmSync(join(root, output), { recursive: true, force: true });
  }
}

/** Installs what is missing, then compiles unless dist/ was made from these very sources and is untouched. */
export function ensureBuilt() {
  ensureDependencies();
  const inputDigest = digestOf([...SETTINGS, ...entriesOf("src"), ...entriesOf("loaders")]);
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === stampFor(inputDigest)) return;

  console.error("Building…");
  removeOutputsWithoutSource();
  if (runNode(binOf("typescript", "tsc"), [], { stdio: toStandardError }) !== 0) fail("The build failed.");
  bundlePageEngine();
  bundleInspector();
  bundleForBrowsers();
  bundleCommand();
  chmodSync(commandPath, 0o755);
  writeFileSync(STAMP, stampFor(inputDigest));
}
