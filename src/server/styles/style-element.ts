import type { Element } from "../../html/element.ts";
import { CSSStyleSheet } from "./sheet.ts";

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
  }
  known.sheet.media = style.getAttribute("media") ?? "";
  return known.sheet;
}

/** The CSS in force, if a script has asked for the sheet and so may have edited it, as CSS-in-JS libraries do. */
export function editedTextOf(style: Element): string | undefined {
  return sheets.has(style) ? sheetOf(style)?.$$text : undefined;
}
