// Events are the platform's own, so that those of any library work. Node gives no way to set an event's target, and knows
// nothing of trees, so a dispatch puts members of its own on the event.
import { describeValue, fail, isOurNode } from "../errors.ts";
import type { Hooks } from "../hooks.ts";
import type { Node } from "../node.ts";
import { isShadowRoot } from "../node-type.ts";
import { rootOf } from "../walk.ts";
import type { Listener } from "./listeners.ts";
import { isHiddenFrom, pathFrom, retargeted, type Stop } from "./path.ts";

const enum Phase {
  None,
  Capturing,
  AtTarget,
  Bubbling,
}

class Flight {
  path: readonly Stop[] = [];
  stop: Stop | null = null;
  target: object | null = null;
  related: Node | null = null;
  phase = Phase.None;
  isStopped = false;
  isStoppedAtOnce = false;
  isPassive = false;
}

const FLIGHT = Symbol("flight");
type Flying = Event & { [FLIGHT]: Flight };

const asNode = (target: unknown): Node | null => (isOurNode(target) ? target : null);

const MEMBERS: PropertyDescriptorMap = Object.getOwnPropertyDescriptors({
  get target() {
    return this[FLIGHT].target;
  },
  get srcElement() {
    return this[FLIGHT].target;
  },
  get currentTarget() {
    return this[FLIGHT].stop?.currentTarget ?? null;
  },
  get eventPhase() {
    return this[FLIGHT].phase;
  },
  get cancelBubble() {
    return this[FLIGHT].isStopped;
  },
  set cancelBubble(value) {
    this[FLIGHT].isStopped ||= Boolean(value);
  },
  stopPropagation() {
    this[FLIGHT].isStopped = true;
  },
  stopImmediatePropagation() {
    this[FLIGHT].isStopped = this[FLIGHT].isStoppedAtOnce = true;
  },
  preventDefault() {
    if (!this[FLIGHT].isPassive) Object.getPrototypeOf(this).preventDefault.call(this);
  },
  composedPath() {
    const { path, stop } = this[FLIGHT];
    const observer = asNode(stop?.currentTarget);
    return path.map((each) => each.currentTarget).filter((each) => !isOurNode(each) || !isHiddenFrom(each, observer));
  },
} satisfies ThisType<Flying> & Record<string, unknown>);
for (const member of Object.values(MEMBERS)) member.enumerable = false;

function flightOf(event: Event): Flight {
  if (!(event instanceof Event)) throw new TypeError(`dispatchEvent needs an Event, but got ${describeValue(event)}.`);
  if (!(FLIGHT in event)) {
    const flight = new Flight();
    flight.isStopped = event.cancelBubble;
    Object.defineProperties(Object.defineProperty(event, FLIGHT, { value: flight }), MEMBERS);
    flight.related = asNode((event as FocusEvent).relatedTarget);
    if (flight.related) {
      const get = (): Node => retargeted(flight.related as Node, asNode(flight.stop?.currentTarget));
      Object.defineProperty(event, "relatedTarget", { get });
    }
  }
  const flight = (event as Flying)[FLIGHT];
  if (flight.path.length > 0)
    fail("InvalidStateError", `This "${event.type}" event is being dispatched. Make a new one.`);
  return flight;
}

function call(listener: Listener, target: object, event: Event, hooks: Hooks | null): void {
  try {
    if (typeof listener === "function") listener.call(target, event);
    else listener.handleEvent(event);
  } catch (error) {
    if (hooks) hooks.reportError(error, target);
    else {
      // As in a browser, the error is reported and the other listeners still run.
      queueMicrotask(() => {
        throw error;
      });
    }
  }
}

function visit(stop: Stop, event: Event, flight: Flight, phase: Phase, hooks: Hooks | null): void {
  if (flight.isStopped) return;
  flight.stop = stop;
  flight.target = stop.target;
  flight.phase = stop.currentTarget === stop.target ? Phase.AtTarget : phase;
  for (const list of stop.lists()) {
    // A copy: a listener that is added now does not hear this event.
    for (const registration of list?.of(event.type).slice() ?? []) {
      if (flight.isStoppedAtOnce) return;
      if (registration.isRemoved || registration.capture !== (phase === Phase.Capturing)) continue;
      if (registration.once) list?.drop(event.type, registration);
      flight.isPassive = registration.passive;
      call(registration.listener, stop.currentTarget, event, hooks);
      flight.isPassive = false;
    }
  }
}

/** Sends an event along a path, or from a node. Returns whether it was not cancelled. */
export function dispatch(event: Event, from: Node | readonly Stop[], hooks: Hooks | null): boolean {
  const flight = flightOf(event);
  const path = isOurNode(from) ? pathFrom(from, event, flight.related) : from;
  const finish = hooks?.beforeDispatch(
    event,
    path.map((stop) => stop.currentTarget),
  );
  flight.path = path;
  for (const stop of path.toReversed()) visit(stop, event, flight, Phase.Capturing, hooks);
  for (const stop of path) {
    if (event.bubbles || stop.currentTarget === stop.target) visit(stop, event, flight, Phase.Bubbling, hooks);
  }
  const { target } = path[path.length - 1];
  // What is inside a shadow tree is not to be seen from an event that is over.
  const isInShadow = isOurNode(target) && isShadowRoot(rootOf(target, false));
  Object.assign(flight, new Flight(), { target: isInShadow ? null : target, related: flight.related });
  finish?.();
  return !event.defaultPrevented;
}
