import { describe } from "../../../dom/describe.ts";
import { guarded, report } from "../../../dom/guarded.ts";
import { kindOf } from "../../../dom/kinds.ts";

/** A callback and an observer at once, since some sources take only the one and some only the other. */
interface Sink<Value> {
  (value: Value): void;
  next: (value: Value) => void;
  error: (error: unknown) => void;
  complete: () => void;
}

/** An observable, a store, or anything else whose `subscribe` returns a function or a `{ unsubscribe }` to end it. */
export interface Subscribable<Value> {
  // A property and not a method, which TypeScript would check loosely.
  readonly subscribe: (sink: Sink<Value>) => unknown;
}

export function checkSource(source: Subscribable<unknown>, asker: string): void {
  if (typeof source?.subscribe === "function") return;
  throw new TypeError(`${asker} needs an observable, or anything with a subscribe method, not ${describe(source)}.`);
}

/** Subscribes, and returns the way to unsubscribe. */
function connect(source: Subscribable<unknown>, sink: Sink<unknown>): () => void {
  // The platform's own Observable ends by a signal. Other sources would read that argument as a callback.
  if (kindOf(source) === "Observable") {
    const aborter = new AbortController();
    Reflect.apply(source.subscribe, source, [sink, { signal: aborter.signal }]);
    return () => aborter.abort();
  }
  const ending = source.subscribe(sink) as (() => void) | { unsubscribe?(): void } | undefined;
  return () => (typeof ending === "function" ? ending() : ending?.unsubscribe?.());
}

/** One run of a source, which can be stopped even from a value that comes at once. Its errors are reported. */
export class Subscription {
  #receive: ((value: unknown) => void) | undefined;
  #disconnect: (() => void) | undefined;

  start(source: Subscribable<unknown>, receive: (value: unknown) => void): void {
    this.#receive = receive;
    const next = (value: unknown): void => guarded(() => this.#receive?.(value));
    const sink = Object.assign((value: unknown) => next(value), { next, error: report, complete() {} });
    guarded(() => {
      this.#disconnect = connect(source, sink);
    });
    if (!this.#receive) this.stop();
  }

  stop(): void {
    this.#receive = undefined;
    guarded(() => this.#disconnect?.());
  }
}
