// Observers and `slotchange` share one microtask, observers first. https://dom.spec.whatwg.org/#notify-mutation-observers

let observers = new Set<() => void>();
let slots = new Map<object, () => void>();

function notify(): void {
  const deliveries = [...observers, ...slots.values()];
  // New ones: V8 links a cleared table to the next, and once one is old the chain keeps whole pages through every minor
  // collection.
  observers = new Set();
  slots = new Map();
  for (const deliver of deliveries) deliver();
}

function schedule(): void {
  // A promise, since a test's fake timers may have replaced `queueMicrotask`.
  if (observers.size + slots.size === 0) void Promise.resolve().then(notify);
}

export function notifyObserver(deliver: () => void): void {
  schedule();
  observers.add(deliver);
}

export function notifySlot(slot: object, deliver: () => void): void {
  schedule();
  if (!slots.has(slot)) slots.set(slot, deliver);
}
