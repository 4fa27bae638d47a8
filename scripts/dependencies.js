// Installs the dependencies, unless they are already those of the lock file.
import { fail, readJson, root, spawnNpm, toStandardError } from "./project.js";

function installedVersion(folder) {
  try {
    return readJson(folder, "package.json").version;
  } catch {
    return undefined;
  }
}

function areInstalled() {
  // Optional packages are mostly other platforms' binaries, which are rightly absent.
  return Object.entries(readJson("package-lock.json").packages).every(
    ([folder, { version, optional }]) => folder === "" || optional || installedVersion(folder) === version,
  );
}

export function ensureDependencies() {
  if (areInstalled()) return;
  console.error("Installing dependencies…");
  const { status } = spawnNpm(
    [
      "install",
      "--no-save",
      // No dependency needs its scripts, and our own `prepare` would lead back here.
      "--ignore-scripts",
      "--no-audit",
      "--no-fund",
      // These overrule what NODE_ENV, an .npmrc or the npm that started us would otherwise pass down.
      "--include=dev",
      "--include=optional",
      "--global=false",
      "--dry-run=false",
      "--package-lock=true",
      "--loglevel=error",
    ],
    { cwd: root, stdio: toStandardError },
  );
  if (status !== 0) fail("The dependencies could not be installed. Correct what npm reported, and try again.");
}
