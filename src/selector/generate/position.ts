// Selectors that count children. They break first, but there always is one.
import { type DomElement, NodeType } from "../../css/dom.ts";
import { memberOf } from "../members.ts";
import type { Scope } from "./scope.ts";
import { tagOf } from "./traits.ts";

/** A little more than a parser ever nests, and well within what selector engines take. */
const LONGEST_PATH = 600;

/** An element among its siblings. Counting by type lets a sibling of another kind come and go. */
export function stepTo(element: DomElement): string {
  const tag = tagOf(element);
  const name = memberOf(element, "localName");
  const namespace = memberOf(element, "namespaceURI");
  let child = 0;
  let namesakes = 0;
  let position = { child, namesakes };
  let canCountByType = tag !== "*";
  const parent = memberOf(element, "parentNode") ?? element;
  for (let each = memberOf(parent, "firstElementChild"); each; each = memberOf(each, "nextElementSibling")) {
    child++;
    const otherName = memberOf(each, "localName");
    if (otherName.toLowerCase() !== name.toLowerCase()) continue;
    namesakes++;
    // The tag would match it too, but it is counted apart.
    if (otherName !== name || memberOf(each, "namespaceURI") !== namespace) canCountByType = false;
    if (each === element) position = { child, namesakes };
  }
  if (!canCountByType) return `${tag}:nth-child(${position.child})`;
  return namesakes === 1 ? tag : `${tag}:nth-of-type(${position.namesakes})`;
}

/** Matches the top of the element's tree alone. `:scope` cannot stand for a shadow root or a fragment. */
function pinToTop(top: DomElement): string {
  const parent = memberOf(top, "parentNode");
  if (parent === null) return ":scope";
  return memberOf(parent, "nodeType") === NodeType.Document ? ":root" : `${stepTo(top)}:not(* > *)`;
}

/** A path that is too long for one selector goes on in further steps of a locator. */
function pathFromTop(lineage: readonly DomElement[]): string {
  const [top, ...below] = lineage.toReversed();
  const join = (index: number): string => (index > 0 && index % LONGEST_PATH === 0 ? " >> :scope > " : " > ");
  return pinToTop(top) + below.map((element, index) => join(index) + stepTo(element)).join("");
}

/** The shortest path of children, give or take, that finds the element alone. `lineage` is it and its ancestors. */
export function pathTo(scope: Scope, lineage: readonly DomElement[]): string {
  const steps: string[] = [];
  const longest = Math.min(lineage.length - 1, LONGEST_PATH);
  // Doubling keeps the number of queries small on a deep page.
  for (let length = 2; steps.length < longest; length *= 2) {
    while (steps.length < Math.min(length, longest)) steps.push(stepTo(lineage[steps.length]));
    const path = steps.toReversed().join(" > ");
    if (scope.isAlone(path)) return path;
  }
  return pathFromTop(lineage);
}
