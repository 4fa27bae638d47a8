// Where the checkout is, and how its scripts start other programs. Imports nothing that has to be installed.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = dirname(dirname(fileURLToPath(import.meta.url)));

/** Where `npm run` was typed. npm moves to the checkout first, which would change what a relative path means. */
export const userFolder = process.env.INIT_CWD ?? process.cwd();

/** For preparatory steps: standard input and output belong to the job that the user asked for. */
export const toStandardError = ["ignore", 2, 2];

export function readJson(...path) {
  return JSON.parse(readFileSync(join(root, ...path), "utf8"));
}

/** The script behind an installed command. Unlike `node_modules/.bin`, it needs no shell on Windows. */
export function binOf(packageName, command = packageName) {
  return join(root, "node_modules", packageName, readJson("node_modules", packageName, "package.json").bin[command]);
}

/** Runs a Node script to its end, and returns its exit status as a shell would report it. */
export function runNode(script, args = [], options = {}) {
  const { status, signal, error } = spawnSync(process.execPath, [script, ...args], {
    cwd: root,
    stdio: "inherit",
    ...options,
  });
  if (error) throw error;
  return status ?? 128 + constants.signals[signal];
}

/** Runs esbuild. It is loaded late, since a bare clone installs it only after these scripts have started. */
export function bundle(options) {
  return createRequire(import.meta.url)("esbuild").buildSync(options);
}

/** Runs npm: the one that started this process, if one did. Returns what `spawnSync` does. */
export function spawnNpm(args, options) {
  const script = process.env.npm_execpath;
  if (script?.endsWith("npm-cli.js")) return spawnSync(process.execPath, [script, ...args], options);
  if (process.platform !== "win32") return spawnSync("npm", args, options);
  return spawnSync(`npm ${args.map((arg) => `"${arg}"`).join(" ")}`, { ...options, shell: true });
}

/** Stops with status 2, since 1 is the command's "nothing found". */
export function fail(message) {
  console.error(message);
  process.exit(2);
}
