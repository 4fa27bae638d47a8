// An error in a component's timer or in its async callback reaches no `catch` of ours, and would end the process. While
// renders are in flight, such an error ends the render that it came from. Any other goes on as if we were not listening.
import { currentContext } from "../context.ts";

let inFlight = 0;

function onUncaught(error: unknown): void {
  if (currentContext()?.render.fail(error) || process.listenerCount("uncaughtException") > 1) return;
  process.off("uncaughtException", onUncaught);
  process.nextTick(() => {
    throw error;
  });
}

function onUnhandled(reason: unknown): void {
  currentContext()?.render.fail(reason);
}

/** Returns the function to call when the render is over. */
export function catchUncaught(): () => void {
  if (inFlight++ === 0) {
    process.on("uncaughtException", onUncaught);
    // With no listener, Node makes a rejection an uncaught exception. Being the first would silence them all.
    if (process.listenerCount("unhandledRejection") > 0) process.on("unhandledRejection", onUnhandled);
  }
  return () => {
    if (--inFlight > 0) return;
    process.off("uncaughtException", onUncaught);
    process.off("unhandledRejection", onUnhandled);
  };
}
