import { fork, spawnSync } from "node:child_process";

// On a shared machine one core can be half as fast as the next for minutes, and a process tends to stay where it is.
// Where `taskset` exists, all contenders therefore get the same core.
const core = /(\d+)\s*$/.exec(
  spawnSync("taskset", ["-cp", String(process.pid)], { encoding: "utf8" }).stdout ?? "",
)?.[1];

export const placement = core === undefined ? "on any core" : "on one and the same core";

/** Starts a contender in a process of its own, so that it shares no heap and no type feedback with another. */
export async function startContender(name, { profile, worker = new URL("worker.js", import.meta.url) }) {
  const profiling = profile ? ["--cpu-prof", `--cpu-prof-name=${name}.cpuprofile`] : [];
  const child = fork(worker, [name], { execArgv: ["--expose-gc", ...profiling] });
  if (core !== undefined) spawnSync("taskset", ["-acp", core, String(child.pid)]);

  function nextMessage() {
    return new Promise((resolve, reject) => {
      const onExit = (status, signal) => reject(new Error(`The process of ${name} ended with ${signal ?? status}.`));
      child.once("exit", onExit).once("message", (message) => {
        child.off("exit", onExit);
        resolve(message);
      });
    });
  }

  await nextMessage();
  return {
    name,
    ask(...request) {
      child.send(request);
      return nextMessage();
    },
    stop() {
      if (child.connected) child.disconnect();
    },
  };
}
