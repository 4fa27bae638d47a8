// Reads style sheets, keeping only the declarations that can matter. Selectors and values stay text until asked for.

import { remember } from "../remember.ts";
import { isSupported, matchesMedia } from "./conditions.ts";
import { CSS_WIDE_KEYWORD, PROPERTIES } from "./properties.ts";
import type { StyleRule } from "./selectors.ts";
import { findStop, MAX_DEPTH, skip, withoutComments, wordsOf } from "./syntax.ts";

export interface Layer {
  /** By name, in the order of first mention. An anonymous layer has a key that nothing else can name. */
  readonly sublayers: Map<unknown, Layer>;
  rank: number;
}

/** What encloses a declaration. */
interface Context {
  readonly layer: Layer;
  readonly rule?: StyleRule;
  /** The custom property that an `@property` rule is about, and a space. */
  readonly registers?: string;
}

export interface Declaration extends Context {
  readonly value: string;
  readonly isImportant: boolean;
  readonly order: number;
}

/** By property, in source order. What `@property` says is under names such as `--size inherits`. */
export type Declarations = Map<string, Declaration[]>;

const NAMES = Object.keys(PROPERTIES);
const WANTED = new RegExp(`(${NAMES.join("|")}|all|inherits|initial-value|--[^\\s:;{}/]+)(?=[\\s:/])`, "iy");
const SPACE = /\s+|<!--|-->|\/\*.*?(?:\*\/|$)/sy;
/** Most declarations are plain and of no interest, and this passes over a run of them in one step. */
const UNWANTED = new RegExp(
  `(?:\\s*(?!${WANTED.source})[-\\w]+:[^;{}()[\\]"'\\\\/]*(?:\\([-\\w\\s,.%]*\\))?(?:;|(?=}))){1,99}`,
  "iy",
);
const STYLE_ATTRIBUTE: StyleRule = { text: "" };
const ABOVE_ALL_LAYERS: Layer = { sublayers: new Map(), rank: 1e9 };

function newLayer(): Layer {
  return { sublayers: new Map(), rank: 0 };
}

function sublayer(layer: Layer, name: string): Layer {
  const path = name ? name.split(".", MAX_DEPTH) : [{}];
  return path.reduce((parent: Layer, key) => remember(parent.sublayers, key, newLayer), layer);
}

/** A layer outranks its sublayers, and so unlayered rules outrank all others. Returns the next rank. */
function rankLayers(layer: Layer, first: number): number {
  layer.rank = first;
  for (const child of layer.sublayers.values()) layer.rank = rankLayers(child, layer.rank);
  return layer.rank + 1;
}

/** The context inside a block, or nothing if its contents do not apply. */
function enter(prelude: string, context: Context): Context | undefined {
  const { layer, rule: parent } = context;
  if (prelude[0] !== "@") return { layer, rule: { text: prelude, parent, excluded: parent?.excluded } };
  const [, keyword, rest] = /^@([-\w]*)\s*(.*)/s.exec(prelude) as string[];
  switch (keyword.toLowerCase()) {
    case "media":
      return matchesMedia(rest) ? context : undefined;
    case "supports":
      return isSupported(rest) ? context : undefined;
    case "layer":
      return /[\s,]/.test(rest) ? undefined : { rule: parent, layer: sublayer(layer, rest) };
    case "property":
      return { layer, registers: `${rest} ` };
    case "scope": {
      // Read as nesting in a rule of no specificity, less what lies at or below the limit.
      const [start, , end] = wordsOf(rest);
      if (!start?.inner) return undefined;
      const text = `:where(${start.inner})`;
      const excluded = end && `${text} :is(${end.inner}),${text} :is(${end.inner}) *`;
      return { layer, rule: { text, parent, excluded, isScope: true } };
    }
    default:
      return undefined;
  }
}

function declare(name: string, afterName: string, { layer, rule, registers = "" }: Context, found: Declarations): void {
  const [, written] = /^:(.*)/s.exec(withoutComments(afterName)) ?? [];
  if (written === undefined) return;
  const value = written.replace(/!\s*important$/i, "").trim();
  const property = name.startsWith("--") ? name : name.toLowerCase();
  const properties = property === "all" && CSS_WIDE_KEYWORD.test(value) ? NAMES : [property];
  for (const each of properties) {
    const list = remember(found, registers + each, () => []);
    list.push({ layer, rule, value, isImportant: value !== written.trim(), order: list.length });
  }
}

/** Reads to the end of a block, and returns where that is. https://drafts.csswg.org/css-syntax-3/#consume-block-contents */
function readBlock(text: string, from: number, context: Context, depth: number, found: Declarations): number {
  const takesDeclarations = context.rule || context.registers;
  const closer = depth > 0 ? "}" : "";
  let position = from;
  while (position < text.length) {
    const start = takesDeclarations ? skip(UNWANTED, text, position) : position;
    if (text[start] === closer) return start;
    position = skip(SPACE, text, start);
    if (position > start) continue;

    const isAtRule = text[start] === "@";
    const nameEnd = takesDeclarations ? skip(WANTED, text, start) : start;
    // A custom property's value may hold braces, and a stray semicolon between rules spoils the next selector.
    const stops = nameEnd > start && text[start] === "-" ? ";" : takesDeclarations || isAtRule ? ";{" : "{";
    const end = findStop(text, start, stops + closer);
    position = end + 1;
    if (text[end] === "{") {
      const mayEnter = depth < MAX_DEPTH && context.rule !== STYLE_ATTRIBUTE;
      const inner = mayEnter && enter(withoutComments(text.slice(start, end)), context);
      position = 1 + (inner ? readBlock(text, position, inner, depth + 1, found) : findStop(text, position, "}"));
      continue;
    }
    if (nameEnd > start) declare(text.slice(start, nameEnd), text.slice(nameEnd, end), context, found);
    else if (isAtRule) {
      const [, names] = /^@layer\s(.+)/is.exec(withoutComments(text.slice(start, end))) ?? [];
      for (const name of names?.split(",") ?? []) sublayer(context.layer, name.trim());
    }
    if (text[end] === "}") return end;
  }
  return position;
}

/** Reads all the sheets of one document or shadow root together, since they share their layers. */
export function parseSheets(texts: string[]): Declarations {
  const found: Declarations = new Map();
  const layer = newLayer();
  for (const text of texts) readBlock(text, 0, { layer }, 0, found);
  rankLayers(layer, 0);
  return found;
}

export function parseStyleAttribute(text: string): Declarations {
  const found: Declarations = new Map();
  readBlock(text, 0, { layer: ABOVE_ALL_LAYERS, rule: STYLE_ATTRIBUTE }, 0, found);
  return found;
}
