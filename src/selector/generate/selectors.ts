import type { DomElement } from "../../css/dom.ts";
import { scoreOf } from "../evidence.ts";
import { memberOf } from "../members.ts";
import { Scope } from "./scope.ts";
import { Strategies } from "./strategies.ts";
import { type CustomAttributes, openHostOf, targetOf, topOf } from "./target.ts";

interface Ranked {
  /** By the caller's attributes, in the caller's order. */
  readonly chosen: string[];
  /** By score. */
  readonly others: string[];
}

const inOrder = ({ chosen, others }: Ranked): string[] => [...chosen, ...others];

function rankedInTree(element: DomElement, custom: CustomAttributes): Ranked {
  const top = topOf(element);
  const strategies = new Strategies(new Scope(openHostOf(top) ?? top, element), custom);
  const chosen = [...new Set(strategies.chosen())];
  const others = [...new Set(strategies.others())]
    .filter((selector) => !chosen.includes(selector))
    .map((selector) => ({ selector, score: scoreOf(selector) }))
    .sort((a, b) => b.score - a.score)
    .map(({ selector }) => selector);
  return { chosen, others };
}

export function selectorsFor(element: DomElement, custom: CustomAttributes): Ranked {
  const hosts: string[][] = [];
  // A host with no parent is where the search starts, and needs no step.
  for (let host = openHostOf(topOf(element)); host && memberOf(host, "parentNode"); host = openHostOf(topOf(host))) {
    hosts.push(inOrder(rankedInTree(host, custom)));
  }
  hosts.reverse();
  const { chosen, others } = rankedInTree(element, custom);
  if (hosts.length === 0) return { chosen, others };

  // The hosts' selectors take turns, so that one change to a host does not break every locator.
  const own = inOrder({ chosen, others });
  const levels = [...hosts, own];
  const count = levels.reduce((most, { length }) => Math.max(most, length), 0);
  const all = Array.from({ length: count }, (_, turn) =>
    levels.map((level) => level[turn % level.length]).join(" >> "),
  );
  return { chosen: all.slice(0, chosen.length), others: all.slice(chosen.length) };
}

/**
 * Locators that each find this element alone, strongest first. Outside shadow DOM they are plain CSS. Store them all,
 * for `relocate`. With `preferLink`, they find the link or button that the element is inside, if any.
 */
export function getSelectors(
  element: DomElement,
  customAttributes: CustomAttributes = null,
  preferLink = false,
): string[] {
  return inOrder(selectorsFor(targetOf("getSelectors", element, customAttributes, preferLink), customAttributes));
}

/** The strongest of `getSelectors`. */
export function getSelector(
  element: DomElement,
  customAttributes: CustomAttributes = null,
  preferLink = false,
): string {
  return inOrder(selectorsFor(targetOf("getSelector", element, customAttributes, preferLink), customAttributes))[0];
}
