// Waits until a render's components have nothing left to do.
import { clearTimeout, setTimeout } from "node:timers";
import { setImmediate } from "node:timers/promises";
import type { Element } from "../../html/element.ts";
import { contextOf, runIn } from "../context.ts";
import { isConnected } from "../custom-elements/reactions.ts";
import { knownOf } from "../live.ts";
import type { Render, Task } from "./render.ts";

interface Reactive extends Element {
  readonly updateComplete?: unknown;
  readonly isUpdatePending?: boolean;
}

/** A clock that ticks changes the tree for ever, so changes alone are followed only for so many rounds. */
const ROUNDS_FOR_CHANGES = 8;
/** Some libraries render in an animation frame, and each level of nesting takes another. An animation never stops asking. */
const MOST_FRAMES = 16;
/** Rounds of updates with no pause between them. */
const MOST_SPINS = 2000;

const tagOf = (element: Element): string | null => knownOf(element)?.definition?.name ?? null;

const isUpdating = (element: Reactive): boolean => element.isUpdatePending === true && isConnected(element);

function updatesOf(render: Render, elements: readonly Reactive[]): Task[] {
  return elements.flatMap((element) => {
    try {
      const promise = runIn(contextOf(element), () => element.updateComplete);
      return promise === undefined ? [] : { tag: tagOf(element), promise };
    } catch (error) {
      render.fail(error, element);
      return [];
    }
  });
}

/** Resolves when they have all settled, or the render has failed. `unsettled` holds them meanwhile. */
function waitFor(render: Render, tasks: readonly Task[], unsettled: Set<Task>): Promise<void> {
  return new Promise((resolve) => {
    render.interrupt = resolve;
    const finish = (task: Task): void => {
      if (unsettled.delete(task) && unsettled.size === 0) resolve();
    };
    for (const task of tasks) {
      unsettled.add(task);
      Promise.resolve(task.promise).then(
        () => finish(task),
        (error) => render.failAs(task.tag, error),
      );
    }
    if (tasks.length === 0 || render.error) resolve();
  });
}

function listOf(tags: readonly (string | null)[]): string {
  return [...new Set(tags)].map((tag) => (tag ? `<${tag}>` : "a pending task")).join(", ");
}

/** Counts the calls since the event loop last turned. */
function createSpinCounter(): () => number {
  let count = 0;
  return () => {
    if (count === 0) void setImmediate().then(() => (count = 0));
    return ++count;
  };
}

async function runFrame({ document }: Render): Promise<void> {
  document.$$hooks.frames.runOne();
  await setImmediate();
}

/** Lets what disconnecting has started run out. A library whose frame never came would not ask for another. */
export async function windDown(render: Render): Promise<void> {
  await setImmediate();
  for (let spare = MOST_FRAMES; spare > 0 && render.document.$$hooks.frames.isAwaited; spare--) await runFrame(render);
}

export async function settle(render: Render, timeout: number): Promise<void> {
  const deadline = performance.now() + timeout;
  const { frames } = render.document.$$hooks;
  const unsettled = new Set<Task>();
  const countSpin = createSpinCounter();
  const connected = (): Reactive[] => [...render.elements].filter(isConnected);
  const updating = (): Reactive[] => [...render.elements].filter(isUpdating);
  const giveUp = (reason: string): void => {
    const names = listOf([...[...unsettled, ...render.tasks].map(({ tag }) => tag), ...updating().map(tagOf)]);
    // With none, this render is only waiting for its turn.
    if (names) render.end(new Error(`${names} did not settle${reason}`));
  };
  const timeOut = (): void =>
    giveUp(` within ${timeout} ms. Let updateComplete and pending tasks resolve, or raise options.timeout.`);
  // A timer cannot wait longer than this.
  const timer = setTimeout(timeOut, Math.min(timeout, 2 ** 31 - 1));

  for (let spareRounds = ROUNDS_FOR_CHANGES, spareFrames = MOST_FRAMES; !render.error; ) {
    const { insertions } = render;
    const { size } = render.elements;
    const isBusy = (): boolean => render.tasks.length > 0 || render.elements.size > size || updating().length > 0;
    await waitFor(render, [...updatesOf(render, connected()), ...render.tasks.splice(0)], unsettled);
    if (render.error) break;
    // Only a task lets every microtask run out. But a component that keeps updating would never let one come, for this
    // render or for any other.
    if (updating().length > 0 && countSpin() > MOST_SPINS) giveUp(": each update starts another.");
    else if (!isBusy()) await setImmediate();
    if (!isBusy() && frames.isAwaited && spareFrames-- > 0) await runFrame(render);
    else if (!isBusy() && (render.insertions === insertions || --spareRounds === 0)) break;
    if (performance.now() > deadline) timeOut();
  }
  clearTimeout(timer);
}
