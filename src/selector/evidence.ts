// Reads from a locator's text what it relies on, so that a stored string is all that a vote needs.
import { wordSet } from "../css/ascii.ts";
import type { AttributeSelector, ComplexSelector, CompoundSelector, SimpleSelector } from "../css/ast.ts";
import { parseSelector } from "../css/grammar.ts";
import { type Kind, KNOWN_ATTRIBUTES, SCORES, SHARES } from "./scores.ts";
import { isIncidentalClass, isNumbered, looksGenerated } from "./stable-names.ts";
import { type Step, splitLocator } from "./steps.ts";

export interface Evidence {
  readonly kind: Kind;
  /** Whose it is, or that a position stands in for it. */
  readonly source: "own" | "ancestor" | "descendant" | "neighbour" | "counted";
  readonly score: number;
}

const LANDMARKS = wordSet("header footer main nav aside form dialog search h1");

/** Whether a tag says by itself what an element is for. A custom element's does. */
export function isLandmark(tag: string): boolean {
  return LANDMARKS.has(tag) || tag.includes("-");
}

function kindOfAttribute({ name, operator, value, ignoreCase }: AttributeSelector): Kind {
  if (operator === null) return "type";
  // The stem of a CSS module's class.
  if (name === "class") return "class";
  // It holds an id, and is renumbered with that.
  if (name === "for" && isNumbered(value)) return "numberedName";
  if (name !== "href") return KNOWN_ATTRIBUTES.get(name) ?? "otherAttribute";
  if (ignoreCase) return "linkSegment";
  return operator === "*=" && value.startsWith("//") ? "linkHost" : "linkPage";
}

export function kindOfName(name: string, kind: "id" | "class"): Kind {
  if (looksGenerated(name)) return "generatedName";
  if (kind === "class" && isIncidentalClass(name)) return "incidentalClass";
  return isNumbered(name) ? "numberedName" : kind;
}

function kindOf(part: SimpleSelector): Kind {
  switch (part.kind) {
    case "id":
    case "class":
      return kindOfName(part.name, part.kind);
    case "attribute":
      return kindOfAttribute(part);
    case "type":
      return isLandmark(part.name ?? "") ? "landmark" : "tag";
    default:
      return "position";
  }
}

function strongest(all: readonly Evidence[]): Evidence {
  return all.reduce((best, each) => (each.score > best.score ? each : best));
}

function borrowed({ kind, score }: Evidence, source: Exclude<Evidence["source"], "own">): Evidence {
  return { kind, source, score: score * SHARES[source] };
}

function evidenceOfPart(part: SimpleSelector): Evidence {
  if (part.kind === "is" || part.kind === "where") {
    if (part.selectors.length > 0) return strongest(part.selectors.map(evidenceOfComplex));
  } else if (part.kind === "has") {
    const source = isSideways(part.selectors[0][0]) ? "neighbour" : "descendant";
    return borrowed(strongest(part.selectors.flat().map(evidenceOfCompound)), source);
  }
  const kind = kindOf(part);
  return { kind, source: "own", score: SCORES[kind] };
}

function evidenceOfCompound({ parts }: CompoundSelector): Evidence {
  return strongest(parts.map(evidenceOfPart));
}

function isSideways({ combinator }: CompoundSelector): boolean {
  return combinator === "+" || combinator === "~";
}

function isPositional(part: SimpleSelector): boolean {
  return part.kind === "nth" || (part.kind === "pseudo-class" && /^(?:first|last)-/.test(part.name));
}

function evidenceOfComplex(compounds: ComplexSelector): Evidence {
  const all = compounds.map(evidenceOfCompound);
  const own = all.pop() as Evidence;
  if (compounds.some(({ parts }) => parts.some(isPositional))) {
    // Links to one page are as good as each other. Any other name that needs a position is shared by a list's items.
    const isTwin = own.source === "own" && own.kind === "linkPage";
    return isTwin ? { ...own, score: own.score * SHARES.twin } : borrowed(strongest([own, ...all]), "counted");
  }
  if (all.length === 0) return own;
  const context = borrowed(strongest(all), compounds.some(isSideways) ? "neighbour" : "ancestor");
  // The element's own evidence says which it is. The context says so only where the element has none.
  if (own.score <= SCORES.tag) return strongest([context, own]);
  const isInRecord = all.some(({ source }) => source === "descendant");
  return { ...(isInRecord ? context : own), score: own.score * SHARES.narrowed };
}

/** What the step that finds the element relies on. */
export function evidenceOf({ engine, selector }: Step): Evidence {
  if (engine === null) return strongest(parseSelector(selector).map(evidenceOfComplex));
  const kind = /\[\s*name\b/.test(selector) ? "roleAndName" : "type";
  return { kind, source: "own", score: SCORES[kind] };
}

export function scoreOf(locator: string): number {
  return evidenceOf(splitLocator(locator).at(-1) as Step).score;
}
