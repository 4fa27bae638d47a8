// Finds the sheets of a document or shadow root, and indexes their declarations.
import type { DomElement, DomParent, LiveElement } from "../dom.ts";
import { addTo, remember } from "../remember.ts";
import { matchesMedia } from "./conditions.ts";
import { type Selector, type StyleRule, selectorsOf } from "./selectors.ts";
import { type Declaration, type Declarations, parseSheets } from "./sheet.ts";

interface StyleRoot extends DomParent {
  readonly adoptedStyleSheets?: readonly CSSStyleSheet[];
  getElementsByTagName?(name: string): ArrayLike<DomElement>;
}

interface StyleElement extends LiveElement {
  readonly sheet?: CSSStyleSheet | null;
}

export interface Entry {
  readonly declaration: Declaration;
  /** There is none for `style=""`. */
  readonly selector?: Selector;
}

/** By the selector's target, then by its key. */
type Index = Map<string, Map<string, Entry[]>>;

export interface RuleSet {
  readonly texts: string[];
  readonly declarations: Declarations;
  /** By property. */
  readonly indexes: Map<string, Index>;
}

/** How often one rule may set one property. Each time is indexed under each of its selectors. */
const MAX_REPEATS = 16;

/** Of all the sheets of one tree. Parsed, they weigh many times as much. */
const MAX_LENGTH = 10_000_000;

const lastRuleSets = new WeakMap<DomParent, RuleSet>();

function serialize(sheet: CSSStyleSheet | null | undefined): string {
  return Array.from(sheet?.cssRules ?? [], (rule) => rule.cssText).join("");
}

function sheetTexts(root: StyleRoot): string[] {
  const texts: string[] = [];
  // The live list costs nothing while the tree is unchanged, but a shadow root has none.
  const styles: StyleElement[] = Array.from(root.getElementsByTagName?.("style") ?? root.querySelectorAll("style"));
  for (const style of styles) {
    const isCss = /^(text\/css)?$/i.test(style.getAttribute("type") ?? "");
    // CSS-in-JS libraries leave the element empty and call `insertRule`.
    if (isCss && matchesMedia(style.getAttribute("media")))
      texts.push(style.$$extras?.live?.css?.() ?? (style.textContent || serialize(style.sheet)));
  }
  for (const sheet of root.adoptedStyleSheets ?? []) {
    if (!sheet.disabled && matchesMedia(sheet.media?.mediaText)) texts.push(serialize(sheet));
  }
  let room = MAX_LENGTH;
  return texts.filter(({ length }) => {
    const fits = length <= room;
    if (fits) room -= length;
    return fits;
  });
}

/**
 * The rules of a tree. They are parsed again only if the text of its sheets has changed. `shared` holds what this call
 * has parsed, by text, since the shadow roots of one component all have the same sheets.
 */
export function ruleSetOf(root: DomParent, shared: Map<string, RuleSet>): RuleSet {
  const texts = sheetTexts(root);
  const last = lastRuleSets.get(root);
  if (last?.texts.length === texts.length && last.texts.every((text, index) => text === texts[index])) return last;
  const ruleSet = remember(shared, texts.join("\0"), () => ({
    texts,
    declarations: parseSheets(texts),
    indexes: new Map(),
  }));
  lastRuleSets.set(root, ruleSet);
  return ruleSet;
}

export function indexOf({ declarations, indexes }: RuleSet, property: string): Index {
  return remember(indexes, property, () => {
    const index: Index = new Map();
    const repeats = new Map<StyleRule, number>();
    for (const declaration of declarations.get(property) ?? []) {
      const rule = declaration.rule as StyleRule;
      const count = repeats.get(rule) ?? 0;
      if (count === MAX_REPEATS) continue;
      repeats.set(rule, count + 1);
      for (const selector of selectorsOf(rule)) {
        const byKey = remember(index, selector.target, () => new Map<string, Entry[]>());
        for (const key of selector.keys) addTo(byKey, key, { declaration, selector });
      }
    }
    return index;
  });
}
