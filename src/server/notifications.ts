// Observers and `slotchange` share one microtask, observers first. https://dom.spec.whatwg.org/#notify-mutation-observers

const observers = new Set<() => void>();
const slots = new Map<object, () => void>();

function notify(): void {
  const deliveries = [...observers, ...slots.values()];
  observers.clear();
  slots.clear();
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
