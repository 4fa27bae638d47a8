// https://dom.spec.whatwg.org/#concept-event-dispatch
import { NodeType } from "../../css/dom.ts";
import type { Document } from "../document.ts";
import type { Node } from "../node.ts";
import { isShadowRoot } from "../node-type.ts";
import { slotOf } from "../slots.ts";
import { rootOf } from "../walk.ts";
import type { Listeners } from "./listeners.ts";

/** One of the objects that an event passes. */
export interface Stop {
  readonly currentTarget: object;
  /** The event's target, as far as this object's tree can see. */
  readonly target: object;
  /** Read late, since an earlier listener may add the first. */
  lists(): readonly (Listeners | null | undefined)[];
}

/** Whether `root` is the tree of `node`, or of a host around it. */
function isWithin(node: Node, root: Node): boolean {
  let own = rootOf(node, false);
  while (own !== root && isShadowRoot(own)) own = rootOf(own.host, false);
  return own === root;
}

/** A node as `observer` may know it: the host of each shadow tree that it is in and `observer` is not. */
export function retargeted(node: Node, observer: Node | null): Node {
  let seen = node;
  for (let root = rootOf(seen, false); isShadowRoot(root) && !(observer && isWithin(observer, root)); ) {
    seen = root.host;
    root = rootOf(seen, false);
  }
  return seen;
}

/** Whether a closed shadow root keeps a node from `observer`. */
export function isHiddenFrom(node: Node, observer: Node | null): boolean {
  for (let root = rootOf(node, false); isShadowRoot(root); root = rootOf(root.host, false)) {
    if (root.mode === "closed" && !(observer && isWithin(observer, root))) return true;
  }
  return false;
}

/** From the target outwards. `related` is a mouse or focus event's other node. */
export function pathFrom(origin: Node, { type, composed }: Event, related: Node | null): Stop[] {
  const path: Stop[] = [];
  let target = origin;
  let targetRoot = rootOf(origin, false);
  for (let node: Node | null = origin; node !== null; ) {
    const current: Node = node;
    path.push({ currentTarget: current, target, lists: () => [current.$$extras?.listeners] });
    if (!isShadowRoot(current)) node = slotOf(current) ?? current.parentNode;
    else if (current !== targetRoot) node = current.host;
    // An event that goes from one node of a shadow tree to another is no business of its host.
    else if (!composed || (related && retargeted(related, current.host) === current.host)) node = null;
    else {
      node = target = current.host;
      targetRoot = rootOf(target, false);
    }
  }
  const last = path[path.length - 1].currentTarget as Document;
  const view = last.nodeType === NodeType.Document && type !== "load" ? last.$$hooks?.viewOf(last) : null;
  if (view) path.push({ currentTarget: view.target, target, lists: () => view.lists });
  return path;
}
