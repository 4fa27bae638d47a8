// Which nodes a slot shows, and when it says `slotchange`. https://dom.spec.whatwg.org/#shadow-tree-slots
import type { ShadowRoot } from "../html/document-fragment.ts";
import type { Element } from "../html/element.ts";
import { dispatch } from "../html/events/dispatch.ts";
import { extrasOf } from "../html/extras.ts";
import type { Node } from "../html/node.ts";
import { isElement, isShadowRoot } from "../html/node-type.ts";
import { isSlot, isSlottable, slotNameOf, slotsOf } from "../html/slots.ts";
import { childrenOf, findDescendant, rootOf } from "../html/walk.ts";
import { contextOf, runIn } from "./context.ts";
import { knownOf, liveOf } from "./live.ts";
import { notifySlot } from "./notifications.ts";

function knownSlots(root: ShadowRoot): Map<string, Element> {
  const live = liveOf(root);
  live.slots ??= slotsOf(root);
  return live.slots;
}

/** Most slots have no listener near them, and an event is dear. One that passes into another slot goes the long way. */
function mayBeHeard(slot: Element): boolean {
  for (let node: Node | null = slot; node !== null; node = node.parentNode) {
    if (node.$$extras?.listeners?.of("slotchange").length || (node !== slot && node.$$extras?.shadowRoot)) return true;
    if (node.parentNode === null) return !isShadowRoot(node);
  }
  return true;
}

function signal(slot: Element | null | undefined): void {
  if (!slot) return;
  const root = rootOf(slot, false);
  const context = contextOf(isShadowRoot(root) ? root.host : slot);
  const send = (): boolean =>
    dispatch(new Event("slotchange", { bubbles: true }), slot, slot.$$origin.document.$$hooks);
  notifySlot(slot, () => mayBeHeard(slot) && runIn(context, send));
}

export function assignedNodes(slot: Element): Node[] {
  const root = rootOf(slot, false);
  if (!isShadowRoot(root)) return [];
  if (root.slotAssignment === "manual")
    return knownOf(slot)?.assigned?.filter((node) => node.parentNode === root.host) ?? [];
  const name = slot.getAttribute("name") ?? "";
  if (knownSlots(root).get(name) !== slot) return [];
  return childrenOf(root.host).filter((child) => isSlottable(child) && slotNameOf(child) === name);
}

/** https://dom.spec.whatwg.org/#find-flattened-slotables */
export function flattenedNodes(slot: Element): Node[] {
  const isActive = (node: Node): node is Element => isSlot(node) && isShadowRoot(rootOf(node, false));
  const flat: Node[] = [];
  const pending: Node[] = isActive(slot) ? [slot] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isActive(node)) {
      const assigned = assignedNodes(node);
      for (const each of (assigned.length > 0 ? assigned : childrenOf(node).filter(isSlottable)).reverse())
        pending.push(each);
    } else flat.push(node);
  }
  return flat;
}

/** A slot's `assign`. */
export function assignByHand(slot: Element, nodes: readonly Node[]): void {
  const before = assignedNodes(slot);
  for (const node of knownOf(slot)?.assigned ?? []) extrasOf(node).manualSlot = null;
  for (const node of nodes) {
    const former = node.$$extras?.manualSlot;
    if (former && former !== slot) {
      liveOf(former).assigned = liveOf(former).assigned?.filter((each) => each !== node) ?? null;
      signal(former);
    }
    extrasOf(node).manualSlot = slot;
  }
  liveOf(slot).assigned = [...new Set(nodes)];
  const after = assignedNodes(slot);
  if (after.length !== before.length || after.some((node, index) => node !== before[index])) signal(slot);
}

/** After slots have come, gone or been renamed. `before` is needed only if the root's slots were never asked for. */
function reassign(root: ShadowRoot, before: () => Map<string, Element>): void {
  const live = liveOf(root);
  const old = live.slots ?? before();
  const now = slotsOf(root);
  live.slots = now;
  const filled = new Set(childrenOf(root.host).filter(isSlottable).map(slotNameOf));
  for (const [name, slot] of old) if (now.get(name) !== slot && filled.has(name)) signal(slot);
  for (const [name, slot] of now) if (old.get(name) !== slot && filled.has(name)) signal(slot);
}

/** After `child` has been inserted into `parent`, or removed from it. */
export function noteChildChange(child: Node, parent: Node): void {
  if (!isSlottable(child)) return;
  const own = parent.$$extras?.shadowRoot;
  if (own) signal(own.slotAssignment === "named" ? knownSlots(own).get(slotNameOf(child)) : child.$$extras?.manualSlot);

  const isFallback = isSlot(parent);
  if (!isFallback && !isElement(child)) return;
  const root = rootOf(parent, false);
  if (!isShadowRoot(root)) return;
  // With nothing to show no slot changes, so the search for them can wait.
  if (root.host.firstChild === null) liveOf(root).slots = null;
  else if (isSlot(child) || findDescendant(child, isSlot)) {
    reassign(root, () => new Map([...slotsOf(root)].filter(([, slot]) => !child.contains(slot))));
  }
  if (isFallback && assignedNodes(parent).length === 0) signal(parent);
}

export function noteAttributeChange(element: Element, name: string, old: string | null, value: string | null): void {
  if ((old ?? "") === (value ?? "")) return;
  const parentRoot = name === "slot" ? element.parentNode?.$$extras?.shadowRoot : null;
  if (parentRoot) for (const each of [old, value]) signal(knownSlots(parentRoot).get(each ?? ""));
  const root = name === "name" && isSlot(element) ? rootOf(element, false) : null;
  if (root && isShadowRoot(root)) reassign(root, () => new Map([[old ?? "", element]]));
}
