// Loading some 150 modules one by one takes longer than all else that the command does with a small page.
import { join } from "node:path";
import { bundle, root } from "./project.js";

const ENTRIES = ["main.js", "worker.js"];

// The inspector stays as compiled, or every command would load its script and the server DOM. The other two hold the
// classes of the errors that it throws and main.js catches, so there must be one copy of each.
const KEPT_APART = ["commands/inspect.js", "failure.js", "output.js"];

/** Replaces the command's compiled entries with bundles of our own modules. Packages are still imported. */
export function bundleCommand() {
  const folder = join(root, "dist", "cli");
  bundle({
    absWorkingDir: folder,
    entryPoints: ENTRIES,
    outdir: folder,
    allowOverwrite: true,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    external: ["#encodings", ...KEPT_APART.map((path) => `./${path}`)],
    logLevel: "warning",
  });
}
