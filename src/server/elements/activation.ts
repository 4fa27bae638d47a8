// What a click does. Links lead nowhere. https://dom.spec.whatwg.org/#eventtarget-activation-behavior
import { inputType, isSubmitButton } from "../../css/forms/controls.ts";
import { radioGroupOf } from "../../css/forms/owners.ts";
import { isDisabled } from "../../css/forms/states.ts";
import type { Element } from "../../html/element.ts";
import { isOurNode } from "../../html/errors.ts";
import { isElement } from "../../html/node-type.ts";
import { isSummary } from "../../role/elements.ts";
import { liveOf } from "../live.ts";
import { PointerEvent } from "../window/events.ts";
import { referenceOf } from "./aria.ts";
import { controlOf, formOf } from "./forms/control.ts";
import { reset, submit } from "./forms/form.ts";
import { checkedOf, setChecked } from "./forms/input.ts";
import { ask, fire, tagOf, tree, unlessBusy } from "./state.ts";
import { setPopover } from "./toggles.ts";

export function click(element: Element): void {
  if (tagOf(element) !== "fieldset" && ask(isDisabled, element)) return;
  const init = { bubbles: true, cancelable: true, composed: true, pointerId: -1 };
  unlessBusy(element, "clicking", () => element.dispatchEvent(new PointerEvent("click", init)));
}

/** Listeners see the new state, which is undone if one of them cancels the click. */
function toggle(input: Element, isRadio: boolean, event: Event): () => void {
  const live = liveOf(input);
  const { isIndeterminate } = live;
  const wasChecked = checkedOf(input);
  const previous = isRadio ? (ask(radioGroupOf, input).checked as Element | null) : null;
  setChecked(input, isRadio || !wasChecked);
  live.isDirty = true;
  live.isIndeterminate &&= isRadio;
  return () => {
    if (event.defaultPrevented) {
      live.isIndeterminate = isIndeterminate;
      setChecked(previous ?? input, previous !== null || wasChecked);
    } else if (input.isConnected && checkedOf(input) !== wasChecked) {
      fire(input, "input", { bubbles: true, composed: true });
      fire(input, "change", { bubbles: true });
    }
  };
}

function press(button: Element): void {
  if (ask(isDisabled, button)) return;
  const form = formOf(button);
  const type = button.getAttribute("type")?.toLowerCase();
  if (form && isSubmitButton(tree, button)) submit(form, button);
  else if (form && type === "reset") reset(form);
  else if (tagOf(button) === "button" || type === "button") {
    const popover = referenceOf(button, "popovertarget");
    const action = button.getAttribute("popovertargetaction")?.toLowerCase();
    const force = action === "show" || action === "hide" ? action === "show" : undefined;
    if (popover?.hasAttribute("popover") && popover.isConnected) setPopover(popover, force, button);
  }
}

function activate(element: Element, path: readonly object[]): void {
  const tag = tagOf(element);
  if (tag === "summary") element.parentElement?.toggleAttribute("open");
  else if (tag === "button" || tag === "input") press(element);
  else if (tag === "label") {
    const control = controlOf(element);
    if (control && !path.includes(control)) click(control);
  }
}

function isActivatable(target: object): target is Element {
  if (!isOurNode(target) || !isElement(target)) return false;
  const tag = tagOf(target);
  return tag === "a"
    ? target.hasAttribute("href")
    : /^(?:button|input|label|select|textarea)$/.test(tag) || isSummary(target);
}

/** Returns what to do once the click has been dispatched. */
export function beforeClick(event: Event, path: readonly object[]): (() => void) | undefined {
  const element = (event.bubbles ? path : path.slice(0, 1)).find(isActivatable);
  if (element === undefined) return undefined;
  const type = tagOf(element) === "input" ? inputType(tree, element) : "";
  if (type === "checkbox" || type === "radio") return toggle(element, type === "radio", event);
  return () => {
    if (!event.defaultPrevented) activate(element, path);
  };
}
