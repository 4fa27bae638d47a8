import type { ShadowRoot } from "./document-fragment.ts";
import type { Element } from "./element.ts";
import type { Node } from "./node.ts";
import { isElement, isHtmlElement } from "./node-type.ts";
import { filterDescendants } from "./walk.ts";

/** The first slot of each name in a shadow root. */
export function slotsOf(root: ShadowRoot): Map<string, Element> {
  const slots = root.slotAssignment === "named" ? filterDescendants(root, (each) => isHtmlElement(each, "slot")) : [];
  return new Map(slots.reverse().map((slot) => [slot.getAttribute("name") ?? "", slot]));
}

export function slotNameOf(child: Node): string {
  return isElement(child) ? child.slot : "";
}

/** https://dom.spec.whatwg.org/#dom-slotable-assignedslot */
export function assignedSlotOf(child: Node): Element | null {
  const root = child.parentElement?.shadowRoot;
  return (root && slotsOf(root).get(slotNameOf(child))) ?? null;
}
