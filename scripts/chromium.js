// Finds the Chromium that tests compare with, and installs one where there is none.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { chromium } from "playwright-core";
import { chosenBy, installDebianPackage, onPath, succeeds } from "./system-packages.js";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];

/** For every launch: without them, Chromium calls home. */
export const QUIET_ARGUMENTS = ["--disable-background-networking", "--disable-component-update", "--disable-sync"];

/** The path of Chromium: `CHROME_PATH`, one on `PATH`, or Playwright's download. */
function findChromium() {
  return chosenBy("CHROME_PATH") || onPath(COMMANDS) || [chromium.executablePath()].find(existsSync);
}

function downloadWithPlaywright() {
  const folder = dirname(createRequire(import.meta.url).resolve("playwright-core/package.json"));
  succeeds(process.execPath, join(folder, "cli.js"), "install", "--no-shell", "chromium");
}

/** Like `findChromium`, but installs Chromium if need be. */
export function ensureChromium() {
  for (const install of [() => installDebianPackage("chromium"), downloadWithPlaywright]) {
    if (!findChromium()) install();
  }
  const found = findChromium();
  if (!found) throw new Error("Chromium could not be installed. Install it yourself and set CHROME_PATH to it.");
  return found;
}
