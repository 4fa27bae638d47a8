import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

/** Runs a Node program that prints the address that it serves. Call `stop` when done. */
export async function serve(...args) {
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  for await (const address of createInterface(child.stdout)) return { address, stop: () => void child.kill() };
  throw new Error(`${args.join(" ")} ended without printing an address.`);
}
