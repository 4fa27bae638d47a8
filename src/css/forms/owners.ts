// Which form owns a control, and what follows from that: radio groups and default buttons.
import { wordSet } from "../ascii.ts";
import { connectedDocument, inherited, type Query, remembered, rootOf, type Test, toParent } from "../query.ts";
import { elementsOf, hasAttribute, htmlName, type TreeElement } from "../tree.ts";
import { inputType, isFormAssociated, isOn, isSubmitButton } from "./controls.ts";
import { isDropDown } from "./select.ts";

export interface RadioGroup {
  checked: TreeElement | null;
  isRequired: boolean;
  readonly members: TreeElement[];
}

// https://html.spec.whatwg.org/multipage/forms.html#category-listed
const LISTED = wordSet("button fieldset input object output select textarea");

const elementsById = remembered((root, { tree }) => {
  const elements = new Map<string, TreeElement>();
  for (const element of elementsOf(tree, root)) {
    const id = tree.attribute(element, "id");
    if (id && !elements.has(id)) elements.set(id, element);
  }
  return elements;
});

const nearestForm = inherited<TreeElement | null>(
  toParent,
  (element, { tree }) => (htmlName(tree, element) === "form" ? element : undefined),
  () => null,
);

// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#reset-the-form-owner
export function formOwner(control: TreeElement, query: Query): TreeElement | null {
  const { tree } = query;
  const id = tree.attribute(control, "form");
  if (id === null) return tree.parserForm(control) ?? nearestForm(control, query);
  const root = rootOf(control, query);
  if (connectedDocument(root, query) === null) return nearestForm(control, query);
  const named = elementsById(root, query).get(id);
  return named !== undefined && htmlName(tree, named) === "form" ? named : null;
}

/** The controls of a tree by their form owner, in tree order. */
const controlsByOwner = remembered((root, query) => {
  const controls = new Map<TreeElement | null, TreeElement[]>();
  for (const element of elementsOf(query.tree, root)) {
    const name = htmlName(query.tree, element);
    if (!LISTED.has(name) && !isFormAssociated(query.tree, element)) continue;
    const owner = formOwner(element, query);
    const owned = controls.get(owner);
    if (owned === undefined) controls.set(owner, [element]);
    else owned.push(element);
  }
  return controls;
});

export function controlsOf(form: TreeElement, query: Query): TreeElement[] {
  return controlsByOwner(rootOf(form, query), query).get(form) ?? [];
}

/** A button that comes first in a drop-down opens the list, and submits nothing. */
const canSubmit: Test = (control, { tree }) => {
  if (!isSubmitButton(tree, control)) return false;
  if (tree.localName(control) !== "button" || tree.previousElement(control) !== null) return true;
  const parent = tree.parentElement(control);
  return parent === null || htmlName(tree, parent) !== "select" || !isDropDown(tree, parent);
};

const defaultButtonOf = remembered(
  (form, query) => controlsOf(form, query).find((control) => canSubmit(control, query)) ?? null,
);

export function isDefaultButton(element: TreeElement, query: Query): boolean {
  const form = isSubmitButton(query.tree, element) ? formOwner(element, query) : null;
  return form !== null && defaultButtonOf(form, query) === element;
}

/** The group of each named radio button in a tree. Checking one unchecks the rest, so the last one wins. */
const radioGroups = remembered((root, query) => {
  const { tree } = query;
  const byRadio = new Map<TreeElement, RadioGroup>();
  const byOwner = new Map<TreeElement | null, Map<string, RadioGroup>>();
  // While a page is parsed, a button whose `form` comes later has no owner yet, and competes with others that have none.
  const formsSoFar = new Set<TreeElement | null>();
  const checkedWithoutOwner = new Map<string, { group: RadioGroup; owner: TreeElement | null }>();

  for (const element of elementsOf(tree, root)) {
    const elementName = htmlName(tree, element);
    if (elementName === "form") formsSoFar.add(element);
    const name = elementName === "input" && inputType(tree, element) === "radio" && tree.attribute(element, "name");
    if (!name) continue;

    const owner = formOwner(element, query);
    const byName = byOwner.get(owner) ?? new Map<string, RadioGroup>();
    const group = byName.get(name) ?? { checked: null, isRequired: false, members: [] };
    group.members.push(element);
    byOwner.set(owner, byName.set(name, group));
    byRadio.set(element, group);
    if (hasAttribute(tree, element, "required")) group.isRequired = true;
    if (!isOn(tree, element, "checked")) continue;

    if (!formsSoFar.has(owner)) {
      const rival = checkedWithoutOwner.get(name);
      if (rival !== undefined && !formsSoFar.has(rival.owner)) rival.group.checked = null;
      checkedWithoutOwner.set(name, { group, owner });
    }
    group.checked = element;
  }
  return byRadio;
});

export function radioGroupOf(radio: TreeElement, query: Query): RadioGroup {
  const { tree } = query;
  const group = tree.attribute(radio, "name") ? radioGroups(rootOf(radio, query), query).get(radio) : undefined;
  // In Chromium a button with no name is never missing its value.
  return group ?? { checked: isOn(tree, radio, "checked") ? radio : null, isRequired: false, members: [radio] };
}
