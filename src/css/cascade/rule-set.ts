// Finds the sheets of a document or shadow root, and indexes their declarations.
import type { DomElement, DomParent } from "../dom.ts";
import { matchesMedia } from "./conditions.ts";
import { parseValue } from "./properties.ts";
import { remember } from "./remember.ts";
import { type Selector, type StyleRule, selectorsOf } from "./selectors.ts";
import { type Declaration, type Declarations, parseSheets } from "./sheet.ts";
import { withoutComments } from "./syntax.ts";

interface StyleRoot extends DomParent {
  readonly adoptedStyleSheets?: readonly CSSStyleSheet[];
  getElementsByTagName?(name: string): ArrayLike<DomElement>;
}

interface StyleElement extends DomElement {
  readonly disabled?: boolean;
  readonly sheet?: CSSStyleSheet | null;
}

export interface Entry {
  readonly declaration: Declaration;
  readonly selector: Selector;
  readonly order: number;
}

/** By the selector's target, then by its key. */
type Index = Map<string, Map<string, Entry[]>>;

export interface RuleSet {
  readonly texts: string[];
  readonly declarations: Declarations;
  /** By property. */
  readonly indexes: Map<string, Index>;
}

const lastRuleSets = new WeakMap<DomParent, RuleSet>();

/** What one call has read, so that shadow roots with the same sheets share the work. */
export interface SharedSheets {
  readonly serialized: Map<CSSStyleSheet, string>;
  readonly ruleSets: Map<string, RuleSet>;
}

function sheetTexts(root: StyleRoot, { serialized }: SharedSheets): string[] {
  const texts: string[] = [];
  const serialize = (sheet: CSSStyleSheet): string =>
    remember(serialized, sheet, () => Array.from(sheet.cssRules, (rule) => rule.cssText).join(""));
  // The live list costs nothing while the tree is unchanged, but a shadow root has none.
  const styles: StyleElement[] = Array.from(root.getElementsByTagName?.("style") ?? root.querySelectorAll("style"));
  for (const style of styles) {
    const isCss = /^(text\/css)?$/i.test(style.getAttribute("type") ?? "");
    if (!isCss || style.disabled || !matchesMedia(withoutComments(style.getAttribute("media") ?? ""))) continue;
    // CSS-in-JS libraries leave the element empty and call `insertRule`.
    texts.push(style.textContent || (style.sheet ? serialize(style.sheet) : ""));
  }
  for (const sheet of root.adoptedStyleSheets ?? []) {
    if (!sheet.disabled && matchesMedia(sheet.media?.mediaText ?? "")) texts.push(serialize(sheet));
  }
  return texts;
}

/** The rules of a tree. They are parsed again only if the text of its sheets has changed. */
export function ruleSetOf(root: DomParent, shared: SharedSheets): RuleSet {
  const texts = sheetTexts(root, shared);
  const last = lastRuleSets.get(root);
  if (last?.texts.length === texts.length && last.texts.every((text, index) => text === texts[index])) return last;
  const ruleSet = remember(shared.ruleSets, texts.join("\0"), () => ({
    texts,
    declarations: parseSheets(texts),
    indexes: new Map(),
  }));
  lastRuleSets.set(root, ruleSet);
  return ruleSet;
}

/** The valid declarations of a property, with their values parsed. */
export function validDeclarations(declarations: Declarations, property: string): Declaration[] {
  return (declarations.get(property) ?? []).flatMap((declaration) => {
    const value = parseValue(property, declaration.value);
    return value === undefined ? [] : { ...declaration, value };
  });
}

export function indexOf({ declarations, indexes }: RuleSet, property: string): Index {
  return remember(indexes, property, () => {
    const index: Index = new Map();
    validDeclarations(declarations, property).forEach((declaration, order) => {
      for (const selector of selectorsOf(declaration.rule as StyleRule)) {
        const byKey = remember(index, selector.target, () => new Map<string, Entry[]>());
        for (const key of selector.keys) remember(byKey, key, () => []).push({ declaration, selector, order });
      }
    });
    return index;
  });
}
