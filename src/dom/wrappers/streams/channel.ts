import { report } from "../../guarded.ts";

/** Stops listening. Calling it again does nothing. */
export type Stop = () => void;

export interface Sink<Value> {
  readonly next: (value: Value) => void;
  /** No more values will come. */
  readonly end: () => void;
}

/** Starts sending values to a sink. */
export type Source<Value> = (sink: Sink<Value>) => Stop;

/** Shares one connection to `source` among all sinks. It is open only while there are sinks and values to come. */
export function share<Value>(source: Source<Value>): Source<Value> {
  const sinks = new Set<Sink<Value>>();
  let stopSource: Stop | undefined;
  let hasEnded = false;

  function disconnect(): void {
    const stop = stopSource;
    stopSource = undefined;
    stop?.();
  }

  function next(value: Value): void {
    // As with DOM listeners, one added meanwhile waits for the next value, and one removed meanwhile is not called.
    for (const sink of [...sinks]) {
      try {
        if (sinks.has(sink)) sink.next(value);
      } catch (error) {
        report(error);
      }
    }
  }

  function end(): void {
    hasEnded = true;
    disconnect();
    const ending = [...sinks];
    sinks.clear();
    for (const sink of ending) sink.end();
  }

  return (given) => {
    // A copy, so that each subscription is a member of its own.
    const sink = { ...given };
    if (hasEnded) sink.end();
    else if (sinks.add(sink).size === 1) {
      stopSource = source({ next, end });
      // It may have ended while connecting, before there was a way to stop it.
      if (hasEnded) disconnect();
    }
    return () => {
      if (sinks.delete(sink) && sinks.size === 0) disconnect();
    };
  };
}
