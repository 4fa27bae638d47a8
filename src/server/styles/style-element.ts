import type { Element } from "../../html/element.ts";
import { liveOf } from "../live.ts";
import { firstRuleIn, isImport } from "./rules.ts";
import { CSSStyleSheet } from "./sheet.ts";
import { sourceOf, statementsOf } from "./statements.ts";

const sheets = new WeakMap<Element, { text: string; sheet: CSSStyleSheet }>();

/** A `<style>`'s `sheet`: a new one whenever its text has changed, and none while it is out of the page. */
export function sheetOf(style: Element): CSSStyleSheet | null {
  const text = style.textContent ?? "";
  const hasSheet = style.isConnected && /^(text\/css)?$/i.test(style.getAttribute("type") ?? "");
  let known = sheets.get(style);
  if (known && (!hasSheet || known.text !== text)) {
    known.sheet.$$ownerNode = null;
    sheets.delete(style);
    known = undefined;
  }
  if (!hasSheet) return null;
  if (!known) {
    known = { text, sheet: new CSSStyleSheet() };
    known.sheet.$$load(text);
    known.sheet.$$ownerNode = style;
    sheets.set(style, known);
    liveOf(style).css = () => cssInForce(style);
  }
  known.sheet.media = style.getAttribute("media") ?? "";
  return known.sheet;
}

/** The sheet, if a script has asked for it and so may have edited it, as CSS-in-JS libraries do. */
const touchedSheetOf = (style: Element): CSSStyleSheet | null => (sheets.has(style) ? sheetOf(style) : null);

function cssInForce(style: Element): string | undefined {
  const sheet = touchedSheetOf(style);
  return sheet?.disabled ? "" : sheet?.$$text;
}

/** What to write as a `<style>`'s text, if its sheet may differ from that. A sheet has no `@import`, so those are put back. */
export function editedTextOf(style: Element): string | undefined {
  const edited = touchedSheetOf(style)?.$$text;
  if (edited === undefined || edited === style.textContent) return undefined;
  // A browser ignores one that follows a block.
  const statements = statementsOf(style.textContent, true);
  const imports = statements.slice(0, firstRuleIn(statements)).filter(isImport);
  return [...imports.map(sourceOf), edited].join("\n");
}

export const STYLE_MEMBERS: PropertyDescriptorMap = {
  sheet: {
    get(this: Element) {
      return sheetOf(this);
    },
  },
  disabled: {
    get(this: Element) {
      return touchedSheetOf(this)?.disabled ?? false;
    },
    set(this: Element, value: unknown) {
      const sheet = sheetOf(this);
      if (sheet) sheet.disabled = Boolean(value);
    },
  },
};
