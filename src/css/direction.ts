// https://html.spec.whatwg.org/multipage/dom.html#the-directionality
import { asciiLowerCase } from "../parser/chars.ts";
import { wordSet } from "./ascii.ts";
import { type Direction, directionOfText } from "./bidi.ts";
import { inputType } from "./forms/controls.ts";
import { inherited, type Query, type Question, remembered, rootOf } from "./query.ts";
import { contentsBelow, elementsOf, htmlName, parentOrHost, type Tree, type TreeElement } from "./tree.ts";

type Content = TreeElement | string;

const TYPES_WITH_TEXT_VALUE = wordSet("button email hidden password reset search submit tel text url");
const OPAQUE_TO_AUTO = wordSet("bdi script style textarea");

function dirAttribute(tree: Tree, element: TreeElement): Direction | "auto" | null {
  const value = htmlName(tree, element) === "" ? "" : asciiLowerCase(tree.attribute(element, "dir") ?? "");
  return value === "ltr" || value === "rtl" || value === "auto" ? value : null;
}

function hasOwnDirection(tree: Tree, element: TreeElement): boolean {
  return OPAQUE_TO_AUTO.has(htmlName(tree, element)) || dirAttribute(tree, element) !== null;
}

/** The children of a shadow root's host, by the slot that shows them. */
const assignments = remembered((root, { tree }) => {
  const byName = new Map<string, Content[]>();
  const bySlot = new Map<TreeElement, Content[]>();
  const host = tree.host(root);
  if (host === null) return bySlot;
  for (const element of elementsOf(tree, root)) {
    const name = htmlName(tree, element) === "slot" ? (tree.attribute(element, "name") ?? "") : null;
    if (name === null || byName.has(name)) continue;
    const assigned: Content[] = [];
    byName.set(name, assigned);
    bySlot.set(element, assigned);
  }
  for (const child of tree.contents(host)) {
    byName.get(typeof child === "string" ? "" : (tree.attribute(child, "slot") ?? ""))?.push(child);
  }
  return bySlot;
});

function directionOfContents(element: TreeElement, query: Query): Direction | null {
  const { tree } = query;
  for (const item of contentsBelow(tree, element, (descendant) => hasOwnDirection(tree, descendant))) {
    if (typeof item === "string") {
      const direction = directionOfText(item);
      if (direction !== null) return direction;
    } else if (htmlName(tree, item) === "slot") {
      const host = tree.host(rootOf(item, query));
      if (host !== null) return directionOf(host, query);
    }
  }
  return null;
}

function automaticDirection(element: TreeElement, query: Query): Direction | null {
  const { tree } = query;
  const name = htmlName(tree, element);
  if (name === "input" && TYPES_WITH_TEXT_VALUE.has(inputType(tree, element))) {
    return directionOfText(tree.attribute(element, "value") ?? "");
  }
  const assigned = name === "slot" ? assignments(rootOf(element, query), query).get(element) : undefined;
  if (assigned === undefined || assigned.length === 0) return directionOfContents(element, query);
  for (const item of assigned) {
    if (typeof item !== "string" && hasOwnDirection(tree, item)) continue;
    const direction = typeof item === "string" ? directionOfText(item) : directionOfContents(item, query);
    if (direction !== null) return direction;
  }
  return null;
}

export const directionOf: Question<Direction> = inherited<Direction>(
  parentOrHost,
  (element, query) => {
    const { tree } = query;
    const name = htmlName(tree, element);
    const declared = dirAttribute(tree, element) ?? (name === "bdi" ? "auto" : null);
    if (declared === "auto") return automaticDirection(element, query) ?? "ltr";
    return declared ?? (name === "input" && inputType(tree, element) === "tel" ? "ltr" : undefined);
  },
  () => "ltr",
);
