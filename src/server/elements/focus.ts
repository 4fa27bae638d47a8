// https://html.spec.whatwg.org/multipage/interaction.html#focus

import { inputType } from "../../css/forms/controls.ts";
import { isDisabled } from "../../css/forms/states.ts";
import type { Element } from "../../html/element.ts";
import { retargeted } from "../../html/events/path.ts";
import type { Node } from "../../html/node.ts";
import { isEditable, isSummary } from "../../role/elements.ts";
import { forEachElement } from "../walk.ts";
import { FocusEvent } from "../window/events.ts";
import { parseInteger } from "./reflect.ts";
import { isShown } from "./shown.ts";
import { ask, tagOf, tree, words } from "./state.ts";

const CONTROLS = new Set(words("button iframe input select textarea"));

export function defaultTabIndex(element: Element): number {
  const tag = tagOf(element);
  const isStop = CONTROLS.has(tag) || element.localName === "a" || /^(?:area|audio|frame|object|video)$/.test(tag);
  return isStop || isSummary(element) || isEditable(element) ? 0 : -1;
}

function takesFocus(element: Element): boolean {
  const tag = tagOf(element);
  if (tag === "input" && inputType(tree, element) === "hidden") return false;
  if (CONTROLS.has(tag) || tag === "dialog" || parseInteger(element.getAttribute("tabindex")) !== null) return true;
  if (element.localName === "a") return element.hasAttribute("href");
  if (tag === "audio" || tag === "video") return element.hasAttribute("controls");
  return isSummary(element) || isEditable(element);
}

function isFocusable(element: Element): boolean {
  if (element.$$extras?.shadowRoot?.delegatesFocus || !takesFocus(element) || ask(isDisabled, element)) return false;
  return isShown(element, (ancestor) => ancestor.hasAttribute("inert"));
}

/** https://html.spec.whatwg.org/multipage/interaction.html#focus-delegate */
export function focusDelegate(root: Node): Element | null {
  const candidates: Element[] = [];
  forEachElement(root, (element) => element !== root && isFocusable(element) && candidates.push(element));
  return candidates.find((element) => element.hasAttribute("autofocus")) ?? candidates[0] ?? null;
}

function announce(element: Element, type: string, bubblingType: string, relatedTarget: Element | null): void {
  element.dispatchEvent(new FocusEvent(type, { composed: true, relatedTarget }));
  element.dispatchEvent(new FocusEvent(bubblingType, { composed: true, bubbles: true, relatedTarget }));
}

export function focus(element: Element): void {
  const document = element.ownerDocument;
  const old = document.$$focused;
  const root = element.$$extras?.shadowRoot;
  if (root?.delegatesFocus && old && retargeted(old, element) === element) return;
  const target = root?.delegatesFocus ? focusDelegate(root) : isFocusable(element) ? element : null;
  if (target === null || target === old) return;
  if (old !== null) {
    document.$$focused = null;
    announce(old, "blur", "focusout", target);
    // A listener may have sent the focus elsewhere, or taken the target away.
    if (document.$$focused !== null || !isFocusable(target)) return;
  }
  document.$$focused = target;
  announce(target, "focus", "focusin", old);
}

export function blur(element: Element): void {
  const document = element.ownerDocument;
  const old = document.$$focused;
  if (old === null || retargeted(old, element) !== element) return;
  document.$$focused = null;
  announce(old, "blur", "focusout", null);
}
