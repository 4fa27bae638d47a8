import { fork } from "node:child_process";

/** Starts a contender in a process of its own, so that it shares no heap and no type feedback with another. */
export async function startContender(name, { profile }) {
  const profiling = profile ? ["--cpu-prof", `--cpu-prof-name=${name}.cpuprofile`] : [];
  const child = fork(new URL("worker.js", import.meta.url), [name], { execArgv: ["--expose-gc", ...profiling] });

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
    run(job) {
      child.send(job);
      return nextMessage();
    },
    stop() {
      if (child.connected) child.disconnect();
    },
  };
}
