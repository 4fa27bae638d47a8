// Finds the Chromium that tests compare with, and installs one where there is none.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { chromium } from "playwright-core";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];

function onPath(commands) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

/** The path of Chromium: `CHROME_PATH`, one on `PATH`, or Playwright's download. */
export function findChromium() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) {
    throw new Error(`CHROME_PATH is ${chosen}, which does not exist. Correct it, or unset it to search PATH.`);
  }
  return chosen || onPath(COMMANDS) || [chromium.executablePath()].find(existsSync);
}

function succeeds(command, ...args) {
  return spawnSync(command, args, { stdio: "inherit" }).status === 0;
}

function installDebianPackage() {
  if (!existsSync("/etc/debian_version") || !onPath(["apt-get"])) return;
  const apt = [...(process.getuid?.() === 0 ? [] : ["sudo", "-n"]), "apt-get", "-qq"];
  if (succeeds(...apt, "update")) succeeds(...apt, "install", "-y", "chromium");
}

function downloadWithPlaywright() {
  const folder = dirname(createRequire(import.meta.url).resolve("playwright-core/package.json"));
  succeeds(process.execPath, join(folder, "cli.js"), "install", "--no-shell", "chromium");
}

/** Like `findChromium`, but installs Chromium if need be. */
export function ensureChromium() {
  for (const install of [installDebianPackage, downloadWithPlaywright]) {
    if (!findChromium()) install();
  }
  const found = findChromium();
  if (!found) throw new Error("Chromium could not be installed. Install it yourself and set CHROME_PATH to it.");
  return found;
}
