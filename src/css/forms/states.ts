// The states of controls: each follows from attributes, unless a script has changed it.
// https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes
import { asciiLowerCase } from "../../parser/chars.ts";
import { wordSet } from "../ascii.ts";
import { inherited, remembered, type Test, toParent } from "../query.ts";
import { hasAttribute, htmlName } from "../tree.ts";
import {
  EDITABLE_TYPES,
  inputType,
  inputValue,
  isFormAssociated,
  isOn,
  isTextareaEmpty,
  REQUIRABLE_TYPES,
  TEXT_TYPES,
} from "./controls.ts";
import { isDefaultButton, radioGroupOf } from "./owners.ts";
import { isOptionDisabled, isOptionSelected, selectOf } from "./select.ts";

const CAN_BE_DISABLED = wordSet("button fieldset input optgroup option select textarea");

const firstLegend = remembered((fieldset, { tree }) => {
  let child = tree.firstElement(fieldset);
  while (child !== null && htmlName(tree, child) !== "legend") child = tree.nextElement(child);
  return child;
});

/** A disabled fieldset disables all that it holds, except what is in its first legend. */
const isInDisabledFieldset = inherited<boolean>(
  toParent,
  (element, query) => {
    const { tree } = query;
    const parent = tree.parentElement(element);
    if (parent === null || htmlName(tree, parent) !== "fieldset") return undefined;
    return (hasAttribute(tree, parent, "disabled") && firstLegend(parent, query) !== element) || undefined;
  },
  () => false,
);

export const isDisabled: Test = (element, query) => {
  const name = htmlName(query.tree, element);
  if (!CAN_BE_DISABLED.has(name) && !isFormAssociated(query.tree, element)) return false;
  if (hasAttribute(query.tree, element, "disabled")) return true;
  if (name !== "option" && name !== "optgroup") return isInDisabledFieldset(element, query);
  if (name === "option" && isOptionDisabled(element, query)) return true;
  const select = selectOf(element, query);
  return select !== null && isDisabled(select, query);
};

export const isEnabled: Test = (element, query) =>
  (CAN_BE_DISABLED.has(htmlName(query.tree, element)) || isFormAssociated(query.tree, element)) &&
  !isDisabled(element, query);

export const isChecked: Test = (element, query) => {
  const { tree } = query;
  const name = htmlName(tree, element);
  if (name === "option") return isOptionSelected(element, query);
  if (name !== "input" || !isOn(tree, element, "checked")) return false;
  const type = inputType(tree, element);
  return type === "checkbox" || (type === "radio" && radioGroupOf(element, query).checked === element);
};

export const isIndeterminate: Test = (element, query) => {
  const { tree } = query;
  const name = htmlName(tree, element);
  if (name === "progress") return !hasAttribute(tree, element, "value");
  const type = name === "input" ? inputType(tree, element) : "";
  if (type === "checkbox") return tree.liveState?.(element)?.isIndeterminate === true;
  return type === "radio" && radioGroupOf(element, query).checked === null;
};

export const isDefault: Test = (element, query) => {
  const { tree } = query;
  const name = htmlName(tree, element);
  if (name === "option") return hasAttribute(tree, element, "selected");
  const type = name === "input" ? inputType(tree, element) : "";
  if (type === "checkbox" || type === "radio") return hasAttribute(tree, element, "checked");
  return isDefaultButton(element, query);
};

export const isRequired: Test = (element, { tree }) => {
  const name = htmlName(tree, element);
  const canBeRequired =
    name === "input" ? REQUIRABLE_TYPES.has(inputType(tree, element)) : name === "select" || name === "textarea";
  return canBeRequired && hasAttribute(tree, element, "required");
};

/** Chromium also counts buttons and the input types that cannot be required. */
export const isOptional: Test = (element, query) => {
  const name = htmlName(query.tree, element);
  const isControl = name === "input" || name === "select" || name === "textarea" || name === "button";
  return isControl && !isRequired(element, query);
};

const isContentEditable = inherited<boolean>(
  toParent,
  (element, { tree }) => {
    if (htmlName(tree, element) === "") return false;
    const written = tree.attribute(element, "contenteditable");
    if (written === null) return undefined;
    const value = asciiLowerCase(written);
    if (value === "" || value === "true" || value === "plaintext-only") return true;
    return value === "false" ? false : undefined;
  },
  () => false,
);

export const isReadWrite: Test = (element, query) => {
  const { tree } = query;
  const name = htmlName(tree, element);
  if (name !== "input" && name !== "textarea") return isContentEditable(element, query);
  if (name === "input" && !EDITABLE_TYPES.has(inputType(tree, element))) return false;
  return !hasAttribute(tree, element, "readonly") && !isDisabled(element, query);
};

/** In Chromium, elements outside HTML are neither read-only nor read-write. */
export const isReadOnly: Test = (element, query) =>
  htmlName(query.tree, element) !== "" && !isReadWrite(element, query);

export const isPlaceholderShown: Test = (element, { tree }) => {
  const name = htmlName(tree, element);
  if ((name !== "input" && name !== "textarea") || !hasAttribute(tree, element, "placeholder")) return false;
  if (name === "textarea") return isTextareaEmpty(tree, element);
  const type = inputType(tree, element);
  return (type === "number" || TEXT_TYPES.has(type)) && inputValue(tree, element, type) === "";
};
