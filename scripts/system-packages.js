// Finds the programs that tests drive, and installs them where that can be done without asking.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function onPath(commands) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

/** The path that an environment variable names, if it is set. */
export function chosenBy(variable) {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) {
    throw new Error(`${variable} is ${chosen}, which does not exist. Correct it, or unset it to search PATH.`);
  }
  return chosen;
}

export function succeeds(command, ...args) {
  return spawnSync(command, args, { stdio: "inherit" }).status === 0;
}

export function installDebianPackage(name) {
  if (!existsSync("/etc/debian_version") || !onPath(["apt-get"])) return;
  const apt = [...(process.getuid?.() === 0 ? [] : ["sudo", "-n"]), "apt-get", "-qq"];
  if (succeeds(...apt, "update")) succeeds(...apt, "install", "-y", name);
}
