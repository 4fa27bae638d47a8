import { NodeType } from "../css/dom.ts";
import { whileUnchanged } from "./changes.ts";
import type { ShadowRoot } from "./document-fragment.ts";
import type { Element } from "./element.ts";
import { extrasOf } from "./extras.ts";
import type { Node } from "./node.ts";
import { isElement, isHtmlElement } from "./node-type.ts";
import { filterDescendants, rootOf } from "./walk.ts";

export const isSlot = (node: Node): node is Element => isHtmlElement(node, "slot");

/** The first slot of each name in a shadow root. */
export function slotsOf(root: ShadowRoot): Map<string, Element> {
  const slots = new Map<string, Element>();
  for (const slot of root.slotAssignment === "named" ? filterDescendants(root, isSlot) : []) {
    const name = slot.getAttribute("name") ?? "";
    if (!slots.has(name)) slots.set(name, slot);
  }
  return slots;
}

export function slotNameOf(child: Node): string {
  return isElement(child) ? (child.getAttribute("slot") ?? "") : "";
}

export function isSlottable({ nodeType }: Node): boolean {
  return nodeType === NodeType.Element || nodeType === NodeType.Text;
}

/** Also in a closed root. https://dom.spec.whatwg.org/#find-a-slot */
export function slotOf(child: Node): Element | null {
  const root = child.parentNode?.$$extras?.shadowRoot;
  if (!root || !isSlottable(child)) return null;
  if (root.slotAssignment === "named") {
    const extras = extrasOf(root);
    extras.slots ??= whileUnchanged(root, "name", () => slotsOf(root));
    return extras.slots().get(slotNameOf(child)) ?? null;
  }
  const slot = child.$$extras?.manualSlot;
  return slot && rootOf(slot, false) === root ? slot : null;
}

/** https://dom.spec.whatwg.org/#dom-slotable-assignedslot */
export function assignedSlotOf(child: Node): Element | null {
  return child.parentNode?.$$extras?.shadowRoot?.mode === "open" ? slotOf(child) : null;
}
