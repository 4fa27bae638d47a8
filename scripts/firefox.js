// Finds the Firefox that the browser tests also run in, and installs one where there is none.
import { chosenBy, installDebianPackage, onPath } from "./system-packages.js";

const findFirefox = () => chosenBy("FIREFOX_PATH") || onPath(["firefox-esr", "firefox", "firefox.exe"]);

export function ensureFirefox() {
  if (!findFirefox()) installDebianPackage("firefox-esr");
  const found = findFirefox();
  if (!found) throw new Error("Firefox could not be installed. Install it yourself and set FIREFOX_PATH to it.");
  return found;
}
