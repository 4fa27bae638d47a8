// Reads style sheets, keeping only the declarations that can matter. Selectors and values stay text until asked for.
import { isSupported, matchesMedia } from "./conditions.ts";
import { PROPERTIES } from "./properties.ts";
import { remember } from "./remember.ts";
import type { StyleRule } from "./selectors.ts";
import { findStop, MAX_DEPTH, skip, splitAtCommas, withoutComments, wordsOf } from "./syntax.ts";

export interface Layer {
  /** By name, in the order of first mention. An anonymous layer has a key that nothing else can name. */
  readonly sublayers: Map<unknown, Layer>;
  rank: number;
}

/** What encloses a declaration. */
interface Context {
  readonly layer: Layer;
  readonly rule?: StyleRule;
  /** The custom property that an `@property` rule is about. */
  readonly registers?: string;
}

export interface Declaration extends Context {
  readonly value: string;
  readonly isImportant: boolean;
}

/** By property, in source order. What `@property` says is under names such as `--size inherits`. */
export type Declarations = Map<string, Declaration[]>;

const NAMES = Object.keys(PROPERTIES);
const WANTED = new RegExp(`(${NAMES.join("|")}|all|inherits|initial-value|--[^\\s:;{}/]+)(?=[\\s:/])`, "iy");
const SPACE = /(?:\s+|\/\*.*?(?:\*\/|$))*/sy;
const HTML_COMMENT_MARK = /<!--|-->/y;
const STYLE_ATTRIBUTE: StyleRule = { text: "" };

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
  const [, keyword, rest] = /^@([-\w]*)\s*(.*)/s.exec(prelude) ?? [];
  const parent = context.rule;
  switch (keyword?.toLowerCase()) {
    case undefined:
      return { layer: context.layer, rule: { text: prelude, parent, excluded: parent?.excluded } };
    case "media":
      return matchesMedia(rest) ? context : undefined;
    case "supports":
      return isSupported(rest) ? context : undefined;
    case "layer":
      return /[\s,]/.test(rest) ? undefined : { ...context, layer: sublayer(context.layer, rest) };
    case "property":
      return { ...context, registers: rest };
    case "scope": {
      // Read as nesting in a rule of no specificity, less what lies at or below the limit.
      const [start, , end] = wordsOf(rest);
      if (!start?.inner) return undefined;
      const text = `:where(${start.inner})`;
      const limits =
        end && splitAtCommas(end.inner ?? "").map((limit) => `${text} ${limit.replace(/^(:scope|&)/, "")}`);
      const excluded = limits ? limits.map((limit) => `${limit},${limit} *`).join() : parent?.excluded;
      return { layer: context.layer, rule: { text, parent, excluded, isScope: true } };
    }
    default:
      return undefined;
  }
}

function declare(name: string, afterName: string, context: Context, found: Declarations): void {
  const [, written] = /^:(.*)/s.exec(withoutComments(afterName)) ?? [];
  if (written === undefined) return;
  const value = written.replace(/!\s*important$/i, "");
  const declaration: Declaration = { ...context, value: value.trim(), isImportant: value !== written };
  const property = name.startsWith("--") ? name : name.toLowerCase();
  if (context.registers) found.set(`${context.registers} ${property}`, [declaration]);
  else if (property !== "all") remember(found, property, () => []).push(declaration);
  else if (/^(inh|ini|unset|revert)/i.test(declaration.value))
    for (const each of NAMES) declare(each, afterName, context, found);
}

/** Reads to the end of a block, and returns where that is. https://drafts.csswg.org/css-syntax-3/#consume-block-contents */
function readBlock(text: string, from: number, context: Context, depth: number, found: Declarations): number {
  const takesDeclarations = context.rule || context.registers;
  const closer = depth > 0 ? "}" : "";
  let position = from;
  while (position < text.length) {
    const start = skip(SPACE, text, position);
    position = depth > 0 ? start : skip(HTML_COMMENT_MARK, text, start);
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
  readBlock(text, 0, { layer: newLayer(), rule: STYLE_ATTRIBUTE }, 0, found);
  return found;
}
