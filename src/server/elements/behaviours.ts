// What built-in elements do when the tree changes. None of these but `beforeDispatch` may run a user's code.
// They are called for every change, so each starts by ruling out as much as it can.
import { isOn } from "../../css/forms/controls.ts";
import type { Element } from "../../html/element.ts";
import type { Node } from "../../html/node.ts";
import { isElement } from "../../html/node-type.ts";
import { rootOf } from "../../html/walk.ts";
import { knownOf, liveOf } from "../live.ts";
import { EVENT_CLASSES } from "../window/events.ts";
import { beforeClick } from "./activation.ts";
import { updateAssociation, updateAssociationsIn } from "./forms/associated.ts";
import { joinGroup, setChecked, typeChanged } from "./forms/input.ts";
import { optionsChanged, setSelected } from "./forms/select.ts";
import { tagOf, tree } from "./state.ts";
import { detailsToggled, lower, lowerDisconnected } from "./toggles.ts";

const MouseEvent = EVENT_CLASSES.MouseEvent as typeof Event;

export function cloned(copy: Element, original: Element): void {
  const tag = tagOf(original);
  if (tag !== "input" && tag !== "textarea") return;
  const { value, isOn, isDirty, isIndeterminate } = liveOf(original);
  Object.assign(liveOf(copy), { value, isOn, isDirty, isIndeterminate });
}

export function upgraded(element: Element): void {
  updateAssociation(element);
}

export function inserted(element: Element): void {
  const tag = tagOf(element);
  if (tag === "input") joinGroup(element);
  else if (tag === "option" && isOn(tree, element, "selected")) setSelected(element, true);
  else if (tag === "option" || tag === "optgroup") optionsChanged(element.parentElement);
  // Controls elsewhere in the tree may name a form by its id.
  updateAssociationsIn(tag === "form" && element.id ? rootOf(element, false) : element);
}

export function removed(element: Element, parent: Node): void {
  const { document } = parent.$$origin;
  if (document.$$focused?.isConnected === false) document.$$focused = null;
  lowerDisconnected(document);
  const tag = tagOf(element);
  if ((tag === "option" || tag === "optgroup") && isElement(parent)) optionsChanged(parent);
  else if (tag === "form" && element.id) updateAssociationsIn(rootOf(parent, false));
  updateAssociationsIn(element);
}

export function attributeChanged(element: Element, name: string, old: string | null, value: string | null): void {
  const tag = tagOf(element);
  const isToggled = (old === null) !== (value === null);
  switch (name) {
    case "checked":
      if (tag === "input" && isToggled && !knownOf(element)?.isDirty) setChecked(element, value !== null);
      break;
    case "selected":
      if (tag === "option" && isToggled && !knownOf(element)?.isDirty) setSelected(element, value !== null);
      break;
    case "type":
      if (tag === "input") typeChanged(element);
      break;
    case "name":
      if (tag === "input") joinGroup(element);
      break;
    case "open":
      if (tag === "details" && isToggled) detailsToggled(element, value !== null);
      break;
    case "popover":
      if (old !== value && knownOf(element)?.isPopoverOpen) lower(element);
      break;
    case "id":
      if (tag === "form") updateAssociationsIn(rootOf(element, false));
      break;
    case "disabled":
    case "form":
      if (tag === "fieldset") updateAssociationsIn(element);
      else updateAssociation(element);
  }
}

export function beforeDispatch(event: Event, path: readonly object[]): (() => void) | undefined {
  return event.type === "click" && event instanceof MouseEvent ? beforeClick(event, path) : undefined;
}
