import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const folder = join(dirname(createRequire(import.meta.url).resolve("htmlparser-benchmark/package.json")), "files");

/** The paths of the 258 real pages in the npm package `htmlparser-benchmark`. */
export const pagePaths = readdirSync(folder)
  .sort()
  .map((name) => join(folder, name));

export function readPage(path) {
  return readFileSync(path, "utf8");
}
