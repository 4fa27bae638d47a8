import type { Element } from "../../html/element.ts";
import type { Node } from "../../html/node.ts";
import { isElement } from "../../html/node-type.ts";
import { slotOf } from "../../html/slots.ts";
import { parentOrHost } from "../../html/walk.ts";
import { isSummary } from "../../role/elements.ts";
import { knownOf } from "../live.ts";
import { tagOf } from "./state.ts";

function hidesItself(element: Element): boolean {
  if (element.hasAttribute("hidden")) return true;
  if (/(?:^|;)\s*display\s*:\s*none\b/i.test(element.getAttribute("style") ?? "")) return true;
  const parent = element.parentElement;
  if (parent && tagOf(parent) === "details" && !parent.hasAttribute("open") && !isSummary(element)) return true;
  if (knownOf(element)?.isPopoverOpen) return false;
  return tagOf(element) === "dialog" ? !element.hasAttribute("open") : element.hasAttribute("popover");
}

/** Whether an element is on the page, as far as its markup tells: style sheets are not read. */
export function isShown(element: Element, alsoHides?: (ancestor: Element) => boolean): boolean {
  for (let at: Node | null = element; at !== null; ) {
    if (isElement(at) && (hidesItself(at) || alsoHides?.(at))) return false;
    if (at === element.ownerDocument) return true;
    at = at.parentNode?.$$extras?.shadowRoot ? slotOf(at) : parentOrHost(at);
  }
  return false;
}
