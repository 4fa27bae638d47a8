// A window outlives the elements in it. Were it to hold their listeners, it would hold the elements too.
type Listener = (event: Event) => void;

const listenersByOwner = /* @__PURE__ */ new WeakMap<object, Set<Listener>>();
const removals = /* @__PURE__ */ new FinalizationRegistry<() => void>((remove) => remove());

// A function of its own: closures made in one call share their variables, and these must not see the owner.
function forward(
  target: EventTarget,
  type: string,
  to: WeakRef<Listener>,
  options: AddEventListenerOptions,
): () => void {
  const relay: Listener = (event) => to.deref()?.(event);
  target.addEventListener(type, relay, options);
  return () => target.removeEventListener(type, relay, options);
}

/** Listens on `target` for as long as something else keeps `owner` alive. Returns a function that stops sooner. */
export function listenWeakly(
  owner: object,
  target: EventTarget,
  type: string,
  listener: Listener,
  options: AddEventListenerOptions,
): () => void {
  const listeners = listenersByOwner.get(owner) ?? new Set();
  listenersByOwner.set(owner, listeners.add(listener));
  const remove = forward(target, type, new WeakRef(listener), options);
  removals.register(listener, remove, listener);
  return () => {
    remove();
    removals.unregister(listener);
    listeners.delete(listener);
  };
}
