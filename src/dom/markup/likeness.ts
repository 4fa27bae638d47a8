// How alike an element of a template and a rendered element are.
import { inherited } from "../build/inherited.ts";
import { findAttributes } from "./hooks.ts";
import { LISTENER } from "./listeners.ts";
import { REFERENCE } from "./references.ts";

export interface Look {
  readonly element: Element;
  /** Its attributes other than hooks, which rendering removes. Each class counts by itself. */
  readonly traits: readonly string[];
  readonly text: string;
  /** The same for two elements with one tag and the same traits. */
  readonly outside: string;
  /** The same for two that have the same text as well. */
  readonly whole: string;
}

function isHook({ name }: Attr): boolean {
  return LISTENER.test(name) || REFERENCE.test(name);
}

/** The element's hooks of one kind as a string, which is empty if it has none. */
export function spellHooks(element: Element, kind: RegExp): string {
  return findAttributes(element, kind)
    .map(({ name, value }) => `${name}=${value}`)
    .join(" ");
}

export function lookOf(element: Element): Look {
  const traits = Array.from(inherited(element, "attributes"))
    .filter((attribute) => !isHook(attribute))
    .flatMap(({ name, value }) => (name === "class" ? (value.match(/\S+/g) ?? []) : `${name}=${value}`))
    .sort();
  const text = element.textContent?.trim() ?? "";
  const outside = JSON.stringify([element.localName, traits]);
  return { element, traits, text, outside, whole: outside + text };
}

// Components change text most often, so equal text counts for less than a tag: two elements whose text has changed
// stay in their places, even if one now says what the other did.
const SAME_TAG = 8;
const SAME_TRAIT = 12;
const SAME_TEXT = 4;
const SAME_FIRST_CHILD = 2;
const NOTHING_ADDED = 1;

/** 0 if `rendered` cannot have come from `written`, and higher the likelier it did. */
export function likeness(written: Look, rendered: Look): number {
  if (written.element.localName !== rendered.element.localName) return 0;
  const shared = written.traits.filter((trait) => rendered.traits.includes(trait)).length;
  const startsAlike = written.element.firstElementChild?.localName === rendered.element.firstElementChild?.localName;
  return (
    SAME_TAG +
    shared * SAME_TRAIT +
    (written.text === rendered.text ? SAME_TEXT : 0) +
    (startsAlike ? SAME_FIRST_CHILD : 0) +
    (shared === rendered.traits.length ? NOTHING_ADDED : 0)
  );
}
