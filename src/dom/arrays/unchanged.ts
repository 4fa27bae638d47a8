// Reading the DOM is most of the cost of a patch that changes little. A subtree needs no look if its arrays are like
// the last ones, and nothing else has touched the tree since.
import type { Item, Parent } from "./items.ts";

/** Bounds the recursion, and how often a failed comparison is repeated one level down. */
const DEEPEST = 12;

/** Has a parent's observer for as long as its tree is as the last patch left it. */
const observers = /* @__PURE__ */ new WeakMap<Parent, MutationObserver>();

function isLike(value: unknown, last: unknown, depth = 0): boolean {
  // No observer sees into a template's content.
  if (typeof value !== "object" || value === null) return value === last && value !== "template";
  // The very same object may have been changed in place.
  if (value === last || depth > DEEPEST) return false;
  if (Array.isArray(value)) {
    return (
      Array.isArray(last) &&
      value.length === last.length &&
      value.every((each, index) => isLike(each, last[index], depth + 1))
    );
  }
  if (value.constructor !== Object || last?.constructor !== Object) return false;
  const [now, before] = [value, last] as Record<string, unknown>[];
  for (const name in before) if (!(name in now)) return false;
  for (const name in now) {
    // A key or a property is known by its identity.
    if (name === "key" || name[0] === "." ? now[name] !== before[name] : !isLike(now[name], before[name], depth + 1))
      return false;
  }
  return true;
}

export function isSame({ tag, attributes, children }: Item, last?: Item): boolean {
  return isLike(tag, last?.tag) && isLike(attributes, last?.attributes) && isLike(children, last?.children);
}

/** Whether nothing has changed inside `parent` since `watch`, which this ends. */
export function wasLeftAlone(parent: Parent): boolean {
  const observer = observers.get(parent);
  const records = observer?.takeRecords();
  observer?.disconnect();
  observers.delete(parent);
  return records?.length === 0;
}

export function watch(parent: Parent): void {
  const Observer = parent.ownerDocument.defaultView?.MutationObserver;
  if (!Observer) return;
  const observer = new Observer(() => wasLeftAlone(parent));
  observer.observe(parent, { subtree: true, childList: true, attributes: true, characterData: true });
  observers.set(parent, observer);
}
