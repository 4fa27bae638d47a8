/** Node has no `reportError`. Thrown from a microtask, an error reaches `window.onerror` or `uncaughtException`. */
export function report(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}

/** Runs a user's callback. What it throws is reported as uncaught, and the work that follows goes on. */
export function guarded(callback: () => unknown): void {
  try {
    callback();
  } catch (error) {
    report(error);
  }
}
