// What the members of elements share: somewhere to keep things, the selector engine's view, and plain events.
import { domTree } from "../../css/dom-tree.ts";
import { Query } from "../../css/query.ts";
import type { Tree } from "../../css/tree.ts";
import { HTMLCollection, type ItemSource } from "../../html/collections.ts";
import type { Element } from "../../html/element.ts";
import { indexed } from "../../html/indexed.ts";
import { Kind } from "../../parser/tags.ts";
import { knownOf, liveOf } from "../live.ts";

export const tree: Tree = domTree();

/** Puts a question of the selector engine's to an element, so that members and selectors cannot disagree. */
export function ask<Answer>(question: (element: object, query: Query) => Answer, element: Element): Answer {
  return question(element, new Query(tree, element));
}

/** The local name of an HTML element, or "". */
export function tagOf({ $$name }: Element): string {
  return $$name.kinds & Kind.Html ? $$name.localName : "";
}

export function recall<Value>(element: Element, key: string): Value | undefined {
  return knownOf(element)?.kept?.get(key) as Value | undefined;
}

export function keep<Value>(element: Element, key: string, value: Value): Value {
  const live = liveOf(element);
  live.kept ??= new Map();
  live.kept.set(key, value);
  return value;
}

/** The same object at every call. */
export function once<Value>(element: Element, key: string, make: () => Value): Value {
  return recall<Value>(element, key) ?? keep(element, key, make());
}

export function sourceOf(items: () => Element[]): ItemSource<Element> {
  return {
    get length() {
      return items().length;
    },
    item: (index) => items()[index] ?? null,
  };
}

export function collection(element: Element, key: string, items: () => Element[]): HTMLCollection {
  return once(element, key, () => indexed(new HTMLCollection(sourceOf(items))));
}

/** Returns whether the event was not cancelled. */
export function fire(element: Element, type: string, init?: EventInit): boolean {
  return element.dispatchEvent(new Event(type, init));
}

/** Does some work, unless the same is already under way on this element. */
export function unlessBusy(element: Element, key: string, work: () => void): void {
  if (recall(element, key)) return;
  keep(element, key, true);
  try {
    work();
  } finally {
    keep(element, key, false);
  }
}

/** The members of a class, for interfaces that share them without inheriting them. */
export function membersOf(Class: { prototype: object }): PropertyDescriptorMap {
  const members = Object.entries(Object.getOwnPropertyDescriptors(Class.prototype));
  return Object.fromEntries(members.filter(([name]) => name !== "constructor"));
}

export const words = (text: string): string[] => text.match(/\S+/g) ?? [];

/** One member for each of some names. */
export function each(names: string, member: (name: string) => PropertyDescriptor): PropertyDescriptorMap {
  return Object.fromEntries(words(names).map((name) => [name, member(name)]));
}
