// Tells form-associated custom elements of their form, and of being disabled.
// https://html.spec.whatwg.org/multipage/custom-elements.html#form-associated-custom-element
import { formOwner } from "../../../css/forms/owners.ts";
import { isDisabled } from "../../../css/forms/states.ts";
import { Query } from "../../../css/query.ts";
import type { Element } from "../../../html/element.ts";
import type { Node } from "../../../html/node.ts";
import { enqueueCallback } from "../../custom-elements/reactions.ts";
import { knownOf } from "../../live.ts";
import { forEachElement } from "../../walk.ts";
import { keep, recall, tree } from "../state.ts";

/** Until one has been made, no change to a tree has to look for them. */
let areInUse = false;

export function expectFormAssociated(): void {
  areInUse = true;
}

export function updateAssociation(element: Element, given?: Query): void {
  if (!knownOf(element)?.isFormAssociated) return;
  const query = given ?? new Query(tree, element);
  const form = formOwner(element, query);
  if (form !== (recall(element, "form") ?? null))
    enqueueCallback(element, "formAssociatedCallback", keep(element, "form", form));
  const disabled = isDisabled(element, query);
  if (disabled !== (recall(element, "disabled") ?? false))
    enqueueCallback(element, "formDisabledCallback", keep(element, "disabled", disabled));
}

export function updateAssociationsIn(root: Node): void {
  if (!areInUse) return;
  const query = new Query(tree, root);
  forEachElement(root, (element) => updateAssociation(element, query));
}
