import type { DomElement, DomNode } from "../css/dom.ts";
import { addTo } from "../css/remember.ts";

export interface Ownership {
  readonly owners: Map<DomNode, DomElement>;
  readonly owned: Map<DomElement, DomElement[]>;
}

/** How many elements around an owner may still be waiting for owners of their own. Each is a step of its check. */
const MOST_UNSETTLED = 512;

/** Settles the claims of `aria-owns`, in order. The first owner wins, and none may own what is around it. */
export function settleClaims(
  claims: readonly (readonly [owner: DomElement, target: DomElement])[],
  canOwn: (owner: DomElement, target: DomElement) => boolean,
): Ownership {
  const owners = new Map<DomNode, DomElement>();
  const owned = new Map<DomElement, DomElement[]>();
  const unsettled = new Set<DomNode | null>([null, ...claims.map(([, target]) => target)]);
  // No other node can move or be claimed, so a climb leaves shortcuts past them, and a long chain is climbed once.
  const shortcuts = new Map<DomNode, DomNode | null>();
  const nearestUnsettled = (start: DomNode | null): DomNode | null => {
    const passed: DomNode[] = [];
    let at = start as DomNode;
    for (; !unsettled.has(at); at = (shortcuts.has(at) ? shortcuts.get(at) : at.parentNode) as DomNode) passed.push(at);
    for (const each of passed) shortcuts.set(each, at);
    return at;
  };
  for (const [owner, target] of claims) {
    let around = nearestUnsettled(owner);
    for (let steps = 0; around && around !== target && steps < MOST_UNSETTLED; steps++)
      around = nearestUnsettled(around.parentNode);
    if (around || owners.has(target) || !canOwn(owner, target)) continue;
    unsettled.delete(target);
    shortcuts.set(target, owner);
    owners.set(target, owner);
    addTo(owned, owner, target);
  }
  return { owners, owned };
}
