// Nothing is drawn, so a frame is a timer, which a render brings forward. Frames are the window's and not a render's,
// since a library may ask for one frame to do the work that all its elements have queued.
import { currentContext, runIn } from "../context.ts";

const FRAME_MILLISECONDS = 16;

interface Request {
  readonly call: () => void;
  readonly timer: ReturnType<typeof setTimeout>;
}

/** The callbacks that wait for one window's next frame. */
export class Frames {
  readonly #waiting = new Map<number, Request>();
  readonly #report: (error: unknown) => void;
  #lastId = 0;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  get isAwaited(): boolean {
    return this.#waiting.size > 0;
  }

  request(callback: () => void): number {
    const id = ++this.#lastId;
    const context = currentContext();
    const call = (): void => {
      this.cancel(id);
      // An animation that a finished render's component has left running ends here.
      if (!context?.render.isOver) runIn(context, () => this.#guard(callback));
    };
    this.#waiting.set(id, { call, timer: setTimeout(call, FRAME_MILLISECONDS) });
    return id;
  }

  cancel(id: number): void {
    clearTimeout(this.#waiting.get(id)?.timer);
    this.#waiting.delete(id);
  }

  /** What is asked for meanwhile waits for the next. */
  runOne(): void {
    for (const id of [...this.#waiting.keys()]) this.#waiting.get(id)?.call();
  }

  #guard(callback: () => void): void {
    try {
      callback();
    } catch (error) {
      this.#report(error);
    }
  }
}

/** `requestAnimationFrame`, `requestIdleCallback` and their cancelling twins, by their global names. */
export function frameFunctions(frames: Frames): Record<string, unknown> {
  const cancel = (id: number): void => frames.cancel(id);
  return {
    requestAnimationFrame: (callback: FrameRequestCallback) => frames.request(() => callback(performance.now())),
    requestIdleCallback: (callback: IdleRequestCallback) =>
      frames.request(() => callback({ didTimeout: false, timeRemaining: () => 50 })),
    cancelAnimationFrame: cancel,
    cancelIdleCallback: cancel,
  };
}
