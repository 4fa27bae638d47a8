/** Thrown outside the caller's stack, it reaches `window.onerror` or Node's `uncaughtException`, as a listener's does. */
export function report(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}

/** Runs a user's callback so that its error stops nothing else. */
export function callReporting(callback: () => unknown): void {
  try {
    callback();
  } catch (error) {
    report(error);
  }
}
