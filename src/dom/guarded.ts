/** Runs a user's callback. What it throws is reported as uncaught, and the work that follows goes on. */
export function guarded(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    // Node has no `reportError`. Thrown from a microtask, it reaches `window.onerror` or `uncaughtException`.
    queueMicrotask(() => {
      throw error;
    });
  }
}
