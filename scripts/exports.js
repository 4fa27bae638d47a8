// Lists every name that the package exports, types included. `node scripts/exports.js > exports.json` renews the list.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { readJson, root } from "./project.js";

/** The compiler writes declarations in a few regular forms, which is what lets patterns read them. */
function namesIn(file) {
  const text = readFileSync(file, "utf8");
  const listed = [...text.matchAll(/^export (?:type )?\{(.*?)\}/gms)].flatMap(([, list]) => list.split(","));
  const declared = [
    ...text.matchAll(
      /^export (?:declare )?(?:abstract )?(?:const|function|class|interface|type|enum|namespace) ([\w$]+)/gm,
    ),
  ];
  const passedOn = [...text.matchAll(/^export \* from "(.*)\.[jt]s"/gm)];
  return [
    ...listed.map((item) => item.trim().split(" ").at(-1).replaceAll('"', "")).filter(Boolean),
    ...declared.map(([, name]) => name),
    ...(/^export default /m.test(text) ? ["default"] : []),
    ...passedOn.flatMap(([, path]) => namesIn(join(dirname(file), `${path}.d.ts`))),
  ];
}

export function listExports() {
  const entries = Object.entries(readJson("package.json").exports).filter(([, { types }]) => types);
  return Object.fromEntries(
    entries.map(([path, { types }]) => [`tagwright${path.slice(1)}`, [...new Set(namesIn(join(root, types)))].sort()]),
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(JSON.stringify(listExports(), null, 2));
