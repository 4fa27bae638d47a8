// `npm run size`: what each named import costs a page, against its budget in size-budgets.json.
import { brotliCompressSync } from "node:zlib";
import { build } from "esbuild";
import { readJson, root } from "./project.js";

const BUDGETS = readJson("scripts", "size-budgets.json");

/** Bundled by the package's own name, minified, and compressed at brotli's highest quality. Peers are left out. */
async function bytesOf(entry, name) {
  const contents = name === "*" ? `export * from "${entry}";` : `export { ${name} } from "${entry}";`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    external: ["lit", "rxjs"],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return brotliCompressSync(outputFiles[0].contents).length;
}

let failures = 0;
for (const [entry, budgets] of Object.entries(BUDGETS)) {
  console.log(entry);
  // An entry with a budget for the whole of it needs none for each name.
  const names = "*" in budgets ? [] : Object.keys(await import(entry)).filter((name) => name !== "default");
  for (const name of new Set([...Object.keys(budgets), ...names])) {
    const bytes = await bytesOf(entry, name);
    const isWithin = bytes <= budgets[name];
    if (!isWithin) failures++;
    const verdict = isWithin ? "" : name in budgets ? "  OVER BUDGET" : "  NO BUDGET";
    console.log(`  ${name.padEnd(28)}${String(bytes).padStart(7)} B of ${budgets[name] ?? "?"}${verdict}`);
  }
}
if (failures > 0) {
  console.error(
    `${failures} imports are not within scripts/size-budgets.json. Import less, or give a new name a budget.`,
  );
  process.exitCode = 1;
}
