// https://html.spec.whatwg.org/multipage/form-elements.html#the-select-element
import { trimAsciiWhitespace } from "../ascii.ts";
import { inherited, type Query, remembered, toParent } from "../query.ts";
import {
  contentsBelow,
  following,
  followingSubtree,
  hasAttribute,
  htmlName,
  type Tree,
  type TreeElement,
} from "../tree.ts";
import { isOn } from "./controls.ts";

/** Options below these do not belong to a select above them. */
function hidesOptions(name: string): boolean {
  return name === "select" || name === "option" || name === "datalist" || name === "hr";
}

/** The nearest element, this one included, that has a say in who owns the options below it. */
const nearestContainer = inherited<TreeElement | null>(
  toParent,
  (element, { tree }) => {
    const name = htmlName(tree, element);
    return name === "optgroup" || hidesOptions(name) ? element : undefined;
  },
  () => null,
);

function containerNamed(name: string, element: TreeElement, query: Query): TreeElement | null {
  const parent = query.tree.parentElement(element);
  const container = parent && nearestContainer(parent, query);
  return container !== null && query.tree.localName(container) === name ? container : null;
}

/** The select that an option or a group of options belongs to. */
export function selectOf(item: TreeElement, query: Query): TreeElement | null {
  const group = query.tree.localName(item) === "option" ? containerNamed("optgroup", item, query) : null;
  return containerNamed("select", group ?? item, query);
}

/** Whether an option is disabled by its own attribute or by its group's. */
export function isOptionDisabled(option: TreeElement, query: Query): boolean {
  if (hasAttribute(query.tree, option, "disabled")) return true;
  const group = containerNamed("optgroup", option, query);
  return group !== null && hasAttribute(query.tree, group, "disabled");
}

/** The options of a select, and the groups and rules among them. */
function itemsOf(select: TreeElement, query: Query): TreeElement[] {
  const { tree } = query;
  const items: TreeElement[] = [];
  for (let element = tree.firstElement(select); element !== null; ) {
    const name = htmlName(tree, element);
    const isItem = name === "option" || name === "optgroup" || name === "hr";
    if (isItem && selectOf(element, query) === select) items.push(element);
    element = (hidesOptions(name) ? followingSubtree : following)(tree, element, select);
  }
  return items;
}

export function optionsOf(select: TreeElement, query: Query): TreeElement[] {
  return itemsOf(select, query).filter((item) => query.tree.localName(item) === "option");
}

export function isDropDown(tree: Tree, select: TreeElement): boolean {
  const digits = /^[ \t\n\r\f]*\+?(\d+)/.exec(tree.attribute(select, "size") ?? "");
  const size = digits === null || Number(digits[1]) >= 2 ** 32 ? 0 : Number(digits[1]);
  return hasAttribute(tree, select, "multiple") ? size === 1 : size <= 1;
}

/** The last option marked `selected`; failing that, a drop-down for one choice shows its first enabled option. */
const chosenOption = remembered((select, query) => {
  const { tree } = query;
  const options = optionsOf(select, query);
  const marked = options.findLast((option) => isOn(tree, option, "selected"));
  if (marked !== undefined || hasAttribute(tree, select, "multiple") || !isDropDown(tree, select))
    return marked ?? null;
  if (tree.liveState?.(select)?.isBlank) return null;
  return options.find((option) => !isOptionDisabled(option, query)) ?? null;
});

export function isOptionSelected(option: TreeElement, query: Query): boolean {
  const select = selectOf(option, query);
  if (select === null || hasAttribute(query.tree, select, "multiple")) {
    return isOn(query.tree, option, "selected");
  }
  return chosenOption(select, query) === option;
}

function hasEmptyValue(tree: Tree, option: TreeElement): boolean {
  const value = tree.attribute(option, "value");
  if (value !== null) return value === "";
  for (const item of contentsBelow(tree, option, (descendant) => tree.localName(descendant) === "script")) {
    if (typeof item === "string" && trimAsciiWhitespace(item) !== "") return false;
  }
  return true;
}

/** Whether nothing is selected but, at most, a first option with no value that serves as a prompt. */
export const lacksSelection: (select: TreeElement, query: Query) => boolean = remembered((select, query) => {
  const { tree } = query;
  const option = chosenOption(select, query);
  if (option === null) return true;
  if (hasAttribute(tree, select, "multiple") || !isDropDown(tree, select)) return false;
  return itemsOf(select, query)[0] === option && hasEmptyValue(tree, option);
});
