// Turns templates and styles into nodes.
import { patchTree } from "../../../dom/arrays/patch-tree.ts";
import { contentOf } from "../../../dom/build/element.ts";
import { describe } from "../../../dom/describe.ts";
import type { TemplateSource, TemplateStyles } from "./types.ts";

/** New nodes that belong to the host's document. */
export function fragmentOf(host: Element, sources: readonly TemplateSource[]): DocumentFragment {
  const owner = host.ownerDocument;
  const fragment = owner.createDocumentFragment();
  for (const source of sources) {
    if (Array.isArray(source)) {
      const part = owner.createDocumentFragment();
      patchTree(part, [source], []);
      fragment.append(part);
    } else fragment.append(owner.importNode(nodeOf(host, source), true));
  }
  return fragment;
}

/** The node that a template other than arrays is copied from. */
export function nodeOf(host: Element, source: TemplateSource): Element | DocumentFragment {
  if ((source as Node | undefined)?.nodeType) return contentOf(source as Element);
  if (source && typeof source !== "string") {
    throw new TypeError(
      `The template of <${host.localName}> must be a string, an element, a fragment or arrays, not ${describe(source)}.`,
    );
  }
  const holder = host.ownerDocument.createElement("template");
  holder.innerHTML = source || "";
  return holder.content;
}

/** Splits styles into the sheets to adopt, and `<style>` elements, as arrays, for the rest. */
export function sortStyles(styles: TemplateStyles, canAdopt: boolean): { sheets: CSSStyleSheet[]; tags: string[][] } {
  const sheets: CSSStyleSheet[] = [];
  const tags: string[][] = [];
  for (const style of ([styles] as unknown[]).flat(Infinity).filter(Boolean) as (string | CSSStyleSheet)[]) {
    if (typeof style === "string") tags.push(["style", style]);
    else if (!style.cssRules) throw new TypeError(`A style is CSS text or a stylesheet, not ${describe(style)}.`);
    else if (canAdopt) sheets.push(style);
    else tags.push(["style", Array.from(style.cssRules, (rule) => rule.cssText).join(" ")]);
  }
  return { sheets, tags };
}
