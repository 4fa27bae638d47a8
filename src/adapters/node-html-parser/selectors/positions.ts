// Positions among siblings. `querySelector` asks text and comments too, which stand between the counted elements.
import { includesPosition } from "../../../css/an-plus-b.ts";
import type { AnPlusB, NthSelector, SimpleSelector } from "../../../css/ast.ts";
import { childPosition, childPositionFromEnd, typePosition, typePositionFromEnd } from "../../../css/positions.ts";
import { type Question, type Test, toNext, toPrevious } from "../../../css/query.ts";
import { ELEMENT, extension } from "./parts.ts";
import { isListed } from "./tree.ts";

function positionOf(among: "children" | "type", fromEnd: boolean): Question<number> {
  if (among === "type") {
    const ofElement = fromEnd ? typePositionFromEnd : typePosition;
    return (node, query) => (query.tree.isElement(node) ? ofElement(node, query) : 1);
  }
  const [ofElement, step] = fromEnd ? [childPositionFromEnd, toNext] : [childPosition, toPrevious];
  return (node, query) => {
    if (query.tree.isElement(node)) return ofElement(node, query);
    const neighbour = step(query.tree, node);
    return neighbour === null ? 1 : ofElement(neighbour, query) + 1;
  };
}

export function nthParts(formula: AnPlusB, among: NthSelector["among"], fromEnd: boolean): SimpleSelector[] {
  if (typeof among !== "string") return [ELEMENT, { kind: "nth", ...formula, among, fromEnd }];
  const position = positionOf(among, fromEnd);
  return [extension("tree", (node, query) => includesPosition(formula, position(node, query)))];
}

/** Reads `3`, `odd`, `-n + 2` and the like. The sign before the offset may be left out. */
export function readFormula(written: string): AnPlusB | null {
  const text = written.trim().toLowerCase();
  if (text === "even" || text === "odd") return { step: 2, offset: text === "odd" ? 1 : 0 };
  if (/^[+-]?\d+$/.test(text)) return { step: 0, offset: Number(text) };
  const match = /^([+-]?)(\d*)n(?:\s*(?:([+-])\s*)?(\d+))?$/.exec(text);
  if (match === null) return null;
  const [, stepSign, step, offsetSign = "", offset = "0"] = match;
  return { step: Number(stepSign + (step || "1")), offset: Number(offsetSign + offset) };
}

function isEdge(among: "children" | "type", fromEnd: boolean): Test {
  if (among === "children") return (node, { tree }) => (fromEnd ? toNext : toPrevious)(tree, node) === null;
  const position = positionOf(among, fromEnd);
  return (node, query) => position(node, query) === 1;
}

const LISTED = extension("name", (node, { tree }) => isListed(tree, node));
const [FIRST, LAST] = [false, true].map((fromEnd) => extension("element", isEdge("children", fromEnd)));
const [FIRST_OF_TYPE, LAST_OF_TYPE] = [false, true].map((fromEnd) => extension("tree", isEdge("type", fromEnd)));

export const POSITION_CLASSES: ReadonlyMap<string, readonly SimpleSelector[]> = new Map([
  ["first-child", [LISTED, ELEMENT, FIRST]],
  ["last-child", [LISTED, LAST]],
  ["only-child", [FIRST, LAST]],
  ["first-of-type", [LISTED, FIRST_OF_TYPE]],
  ["last-of-type", [LISTED, LAST_OF_TYPE]],
  ["only-of-type", [FIRST_OF_TYPE, LAST_OF_TYPE]],
]);
