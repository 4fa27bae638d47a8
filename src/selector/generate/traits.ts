// What can be said of one element without looking at any other.
import { splitTokens } from "../../css/ascii.ts";
import type { DomElement } from "../../css/dom.ts";
import { cssAttribute, cssIdentifier } from "../../css/escape.ts";
import { HTML_NAMESPACE } from "../../parser/namespaces.ts";
import { isLandmark, kindOfName } from "../evidence.ts";
import { attributeOf, memberOf } from "../members.ts";
import { KNOWN_ATTRIBUTES, SCORES } from "../scores.ts";
import { isDataName, isNumbered, LONGEST_VALUE, looksGenerated, moduleStemOf } from "../stable-names.ts";
import { linkTraits } from "./link-traits.ts";

const NAMES_READ = 50;
const CLASSES_USED = 3;

/** One piece of evidence, as compound selectors: other spellings of it, to be tried in this order. */
export type Trait = readonly string[];

export interface Traits {
  readonly tag: string;
  /** From the caller's list of attributes, in its order. */
  readonly chosen: Trait[];
  /** The rest, roughly best first. */
  readonly found: Trait[];
  /** Of use only where nothing else on the page has them. */
  readonly hints: string[];
  readonly classes: string[];
}

export function tagOf(element: DomElement): string {
  const name = memberOf(element, "localName");
  // A selector's capitals are lowered for an HTML element, so one that has capitals cannot be named.
  const isNameable = !/[A-Z]/.test(name) || memberOf(element, "namespaceURI") !== HTML_NAMESPACE;
  return isNameable && /^[a-z][\w-]{0,100}$/i.test(name) ? name : "*";
}

function classesOf(element: DomElement): string[] {
  const names = new Set(splitTokens(attributeOf(element, "class") ?? "").slice(0, NAMES_READ));
  const scored = [...names]
    .filter((name) => name.length <= LONGEST_VALUE)
    .map((name) => ({ name, stem: moduleStemOf(name) }))
    .map(({ name, stem }) => ({ name, stem, score: SCORES[stem ? "class" : kindOfName(name, "class")] }))
    .filter(({ score }) => score > SCORES.generatedName);
  // Of two classes, the longer tends to be the more particular: `nav-link-support` beside `nav-link`.
  scored.sort((a, b) => b.score - a.score || b.name.length - a.name.length);
  return scored
    .slice(0, CLASSES_USED)
    .map(({ name, stem }) => (stem ? cssAttribute("class", stem, "*=") : `.${cssIdentifier(name)}`));
}

/** Other values are what somebody typed, which changes and may be private. */
function hasFixedValue(element: DomElement): boolean {
  const name = memberOf(element, "localName");
  if (name === "input") return /^(?:button|checkbox|radio|reset|submit)$/i.test(attributeOf(element, "type") ?? "");
  return name === "button" || name === "option";
}

function isNaming(element: DomElement, name: string, value: string): boolean {
  if (!KNOWN_ATTRIBUTES.has(name)) return isDataName(name, value);
  if (name === "value") return hasFixedValue(element);
  return !(/^(?:name|for|data-id)$/.test(name) && looksGenerated(value));
}

function scoreOfAttribute(name: string): number {
  return SCORES[KNOWN_ATTRIBUTES.get(name) ?? "otherAttribute"];
}

/** `custom` replaces the test ids and the naming attributes. */
export function traitsOf(element: DomElement, custom: readonly string[] | null): Traits {
  const tag = tagOf(element);
  const typed = (trait: string): string => (tag === "*" ? trait : tag + trait);
  const read = (name: string): string => {
    const value = attributeOf(element, name) ?? "";
    return value.length > LONGEST_VALUE ? "" : value;
  };
  const traitOf = (name: string): Trait => {
    const value = read(name);
    if (name === "id") return [`#${cssIdentifier(value)}`];
    if (KNOWN_ATTRIBUTES.get(name) === "testId") return [cssAttribute(name, value)];
    const file = name === "src" || name === "action" ? /\/[^/?#]{3,}(?=[?#]|$)/.exec(value)?.[0] : undefined;
    return [...(file ? [cssAttribute(name, file, "*=")] : []), cssAttribute(name, value)].map(typed);
  };

  const names = custom ? [] : memberOf(element, "getAttributeNames").call(element).slice(0, NAMES_READ);
  const naming = names
    .filter((name) => read(name) !== "" && isNaming(element, name, read(name)))
    .sort((a, b) => scoreOfAttribute(b) - scoreOfAttribute(a));
  const testIds = naming.filter((name) => KNOWN_ATTRIBUTES.get(name) === "testId");
  const id = read("id") === "" || looksGenerated(read("id")) ? [] : ["id"];
  // A new field above this one renumbers it, so a numbered id comes after the names.
  const [firmId, numberedId] = isNumbered(read("id")) ? [[], id] : [id, []];
  const { page, segment, host } = linkTraits(attributeOf(element, "href") ?? "");
  return {
    tag,
    chosen: (custom ?? []).filter(read).map(traitOf),
    found: [
      ...[...testIds, ...firmId].map(traitOf),
      ...(page.length > 0 ? [page.map(typed)] : []),
      ...[...naming.slice(testIds.length, testIds.length + 3), ...numberedId].map(traitOf),
    ],
    hints: [segment ?? [], host ?? []].flat().map(typed),
    classes: classesOf(element).map(typed),
  };
}

/** A trait's strictest spelling, short of a link's whole address. */
export function markOf(trait: Trait): string {
  return trait.at(trait.length > 2 ? -2 : -1) as string;
}

/** A few compound selectors that may tell an element from others, best first. */
export function marksOf({ tag, chosen, found, classes }: Traits): string[] {
  const named = [...chosen, ...found].slice(0, 2).map(markOf);
  return [...named, ...classes.slice(0, 2), ...(isLandmark(tag) ? [tag] : [])];
}
