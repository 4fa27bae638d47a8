import { isProbe } from "./checks.ts";
import type { Stop } from "./streams/channel.ts";
import { EventStream } from "./streams/event-stream.ts";

export function listenTo(element: Element, type: string, listener: (event: Event) => void): Stop {
  element.addEventListener(type, listener);
  return () => element.removeEventListener(type, listener);
}

/** A stream under each event's name, and the two methods by which RxJS knows an event target. */
export function eventsOf(element: Element): object {
  const methods = {
    addEventListener: element.addEventListener.bind(element),
    removeEventListener: element.removeEventListener.bind(element),
  };
  return new Proxy(methods, {
    get(target, type) {
      if (isProbe(type) || type in target) return Reflect.get(target, type);
      return new EventStream<Event>((sink) => listenTo(element, type, sink.next));
    },
  });
}
