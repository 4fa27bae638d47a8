// Nothing is drawn, so a frame is a timer. A render does not wait for one, and drops those that it has asked for.
import { currentContext } from "../context.ts";
import type { WindowHooks } from "../hooks.ts";

const FRAME_MILLISECONDS = 16;

/** `requestAnimationFrame`, `requestIdleCallback` and their cancelling twins, by their global names. */
export function frameFunctions(hooks: WindowHooks): Record<string, unknown> {
  const timers = new Map<number, ReturnType<typeof setTimeout>>();
  let lastId = 0;

  const request = (call: () => void): number => {
    const id = ++lastId;
    const render = currentContext()?.render;
    const run = (): void => {
      timers.delete(id);
      try {
        if (!render?.isOver) call();
      } catch (error) {
        hooks.reportError(error, hooks.window);
      }
    };
    timers.set(id, setTimeout(run, FRAME_MILLISECONDS));
    return id;
  };
  const cancel = (id: number): void => {
    clearTimeout(timers.get(id));
    timers.delete(id);
  };

  return {
    requestAnimationFrame: (callback: FrameRequestCallback) => request(() => callback(performance.now())),
    requestIdleCallback: (callback: IdleRequestCallback) =>
      request(() => callback({ didTimeout: false, timeRemaining: () => 50 })),
    cancelAnimationFrame: cancel,
    cancelIdleCallback: cancel,
  };
}
