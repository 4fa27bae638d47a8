// What opens and closes: details, dialogs and popovers.
import type { Element } from "../../html/element.ts";
import { fail } from "../../html/errors.ts";
import type { Node } from "../../html/node.ts";
import { filterDescendants, parentOrHost, rootOf } from "../../html/walk.ts";
import { knownOf, liveOf } from "../live.ts";
import { ToggleEvent } from "../window/events.ts";
import { focus, focusDelegate } from "./focus.ts";
import { HTMLElement } from "./html-element.ts";
import { fire, keep, recall, tagOf } from "./state.ts";

const stateName = (isOpen: boolean): string => (isOpen ? "open" : "closed");

/** Changes within one task share one event. https://html.spec.whatwg.org/multipage/interaction.html#toggle-task-tracker */
function queueToggle(element: Element, isOpen: boolean): void {
  const pending = recall<{ newState: string }>(element, "toggle");
  if (pending) {
    pending.newState = stateName(isOpen);
    return;
  }
  const states = keep(element, "toggle", { oldState: stateName(!isOpen), newState: stateName(isOpen) });
  setTimeout(() => {
    keep(element, "toggle", undefined);
    element.dispatchEvent(new ToggleEvent("toggle", states));
  });
}

/** Only opening can be cancelled. */
function mayToggle(element: Element, isOpen: boolean): boolean {
  const init = { cancelable: isOpen, oldState: stateName(!isOpen), newState: stateName(isOpen) };
  return element.dispatchEvent(new ToggleEvent("beforetoggle", init));
}

export function detailsToggled(details: Element, isOpen: boolean): void {
  queueToggle(details, isOpen);
  const name = details.getAttribute("name");
  if (!isOpen || !name) return;
  const isRival = (other: Element) =>
    other !== details && tagOf(other) === "details" && other.getAttribute("name") === name;
  for (const rival of filterDescendants(rootOf(details, false), isRival)) rival.removeAttribute("open");
}

/** The open popovers and modal dialogs of each document, oldest first. */
const topLayers = new WeakMap<object, Set<Element>>();

function raise(element: Element): void {
  topLayers.set(element.ownerDocument, (topLayers.get(element.ownerDocument) ?? new Set<Element>()).add(element));
}

export function lower(element: Element): void {
  topLayers.get(element.ownerDocument)?.delete(element);
  Object.assign(liveOf(element), { isPopoverOpen: false, isModal: false });
}

/** What leaves the page leaves its top layer, without a word. */
export function lowerDisconnected(document: object): void {
  const layer = topLayers.get(document);
  if (layer) for (const element of layer) if (!element.isConnected) lower(element);
}

function isInside(node: Node | null, ancestor: Element): boolean {
  let at = node;
  while (at !== null && at !== ancestor) at = parentOrHost(at);
  return at !== null;
}

const isAuto = (popover: Element): boolean => /^(?:auto|)$/i.test(popover.getAttribute("popover") ?? "none");

function hideAutoPopovers(element: Element, shouldHide: (other: Element) => boolean): void {
  for (const other of [...(topLayers.get(element.ownerDocument) ?? [])].reverse()) {
    if (other !== element && isAuto(other) && shouldHide(other)) setPopover(other, false);
  }
}

/** Without `force`, it toggles. Returns whether it is open. https://html.spec.whatwg.org/multipage/popover.html#show-popover */
export function setPopover(popover: Element, force?: boolean, source: Element | null = null): boolean {
  if (!popover.hasAttribute("popover"))
    fail("NotSupportedError", `This <${popover.localName}> has no popover attribute.`);
  const live = liveOf(popover);
  const isOpen = force ?? !live.isPopoverOpen;
  if (isOpen === live.isPopoverOpen) return isOpen;
  if (isOpen && (!popover.isConnected || live.isModal))
    fail("InvalidStateError", "To be shown, a popover must be in a document, and not a modal dialog.");
  if (!isOpen) hideAutoPopovers(popover, (other) => isInside(other, popover));
  if (!mayToggle(popover, isOpen)) return false;
  if (isOpen) {
    if (isAuto(popover)) hideAutoPopovers(popover, (other) => !isInside(popover, other) && !isInside(source, other));
    raise(popover);
    live.isPopoverOpen = true;
    const first = popover.hasAttribute("autofocus") ? popover : focusDelegate(popover);
    if (first?.hasAttribute("autofocus")) focus(first);
  } else lower(popover);
  queueToggle(popover, isOpen);
  return isOpen;
}

function showDialog(dialog: Element, isModal: boolean): void {
  if (dialog.hasAttribute("open")) {
    if (Boolean(knownOf(dialog)?.isModal) === isModal) return;
    fail("InvalidStateError", "This dialog is open in the other way. Close it first.");
  }
  if (isModal && !dialog.isConnected) fail("InvalidStateError", "To be modal, a dialog must be in a document.");
  if (!mayToggle(dialog, true) || dialog.hasAttribute("open")) return;
  queueToggle(dialog, true);
  if (isModal) raise(dialog);
  liveOf(dialog).isModal = isModal;
  dialog.setAttribute("open", "");
  keep(dialog, "opener", dialog.ownerDocument.$$focused);
  focus(focusDelegate(dialog) ?? dialog);
}

/** https://html.spec.whatwg.org/multipage/interactive-elements.html#the-dialog-element */
export class HTMLDialogElement extends HTMLElement {
  get returnValue(): string {
    return recall<string>(this, "returnValue") ?? "";
  }

  set returnValue(value: string) {
    keep(this, "returnValue", `${value}`);
  }

  show(): void {
    showDialog(this, false);
  }

  showModal(): void {
    showDialog(this, true);
  }

  close(returnValue?: string): void {
    if (!this.hasAttribute("open")) return;
    mayToggle(this, false);
    queueToggle(this, false);
    lower(this);
    this.removeAttribute("open");
    if (returnValue !== undefined) this.returnValue = returnValue;
    const opener = recall<Element | null>(this, "opener");
    keep(this, "opener", null);
    if (opener) focus(opener);
    if (isInside(this.ownerDocument.$$focused, this)) this.ownerDocument.$$focused = null;
    setTimeout(() => fire(this, "close"));
  }

  requestClose(returnValue?: string): void {
    if (this.hasAttribute("open") && fire(this, "cancel", { cancelable: true })) this.close(returnValue);
  }
}
