// Runs the built command as a user would: in a process of its own.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { commandPath } from "../../scripts/dist.js";
import { root } from "../../scripts/project.js";

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export function tagwright(args: string[], input: string | Uint8Array = "", cwd: string = root): Outcome {
  const { status, stdout, stderr } = spawnSync(process.execPath, [commandPath, ...args], {
    input,
    cwd,
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  return { status, stdout, stderr };
}

/** What `tagwright query` prints for a page on standard input. */
export function query(page: string | Uint8Array, ...args: string[]): string {
  return tagwright(["query", ...args], page).stdout;
}

/** Starts the command and leaves its standard input and output to the test. */
export function start(args: string[], nodeOptions: string[] = []) {
  const child = spawn(process.execPath, [...nodeOptions, commandPath, ...args]);
  onTestFinished(() => void child.kill());
  const ended = Promise.all([once(child, "exit"), text(child.stderr)]);
  return { child, outcome: ended.then(([[status], stderr]) => ({ status, stderr })) };
}

/** What a terminal is sent. The system's `script` command provides one, on which the user types only Ctrl+D. */
export function onTerminal(args: string[]): string {
  const words = [process.execPath, commandPath, ...args];
  const line = words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
  const scriptArgs = process.platform === "linux" ? ["-qc", line, "/dev/null"] : ["-q", "/dev/null", ...words];
  const { stdout, error } = spawnSync("script", scriptArgs, { stdio: ["ignore", "pipe", "inherit"], encoding: "utf8" });
  if (error) throw error;
  return stdout;
}

/** A temporary folder with these files, removed when the test ends. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(tmpdir(), "tagwright-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
