import type { Sink } from "./channel.ts";
import { EventStream } from "./event-stream.ts";

/** A stream of your own: `emit` sends a value to the subscribers of `emitter`, of which `handler` is the first. */
export function createEventSource<Value = unknown>(
  handler?: ((value: Value) => void) | null,
): { emit: (value: Value) => void; emitter: EventStream<Value> } {
  let subscribers: Sink<Value> | undefined;
  const emitter = new EventStream<Value>((sink) => {
    subscribers = sink;
    return () => {
      subscribers = undefined;
    };
  });
  if (handler) emitter.listen(handler);
  return { emit: (value) => subscribers?.next(value), emitter };
}
