// The few styles that shape `innerText`. Style sheets are not read.
import { MATHML_NAMESPACE, SVG_NAMESPACE } from "../parser/namespaces.ts";
import { Kind, Tag } from "../parser/tags.ts";
import type { Element } from "./element.ts";

/** How an element lays out its text, as far as `innerText` cares. */
export const enum Display {
  None,
  Inline,
  /** A box within a line, such as a button. */
  InlineBlock,
  Block,
  Row,
  Cell,
}

export const enum WhiteSpace {
  Collapse,
  KeepLines,
  Keep,
}

function table<Value>(groups: readonly (readonly [Value, string])[]): Map<string, Value> {
  return new Map(groups.flatMap(([value, names]) => names.split(/\s+/).map((name) => [name, value] as const)));
}

// https://html.spec.whatwg.org/multipage/rendering.html#non-replaced-elements
const HTML_DISPLAY = table([
  [
    Display.None,
    "area base basefont col colgroup datalist head link meta noembed noframes param rp script style template title",
  ],
  [Display.InlineBlock, "button canvas embed iframe img input marquee meter object progress select textarea video"],
  [
    Display.Block,
    `address article aside blockquote body caption center dd details dialog dir div dl dt fieldset figcaption figure
    footer form frameset h1 h2 h3 h4 h5 h6 header hgroup hr html legend li listing main menu nav ol optgroup option p
    plaintext pre search section summary table ul xmp`,
  ],
  [Display.Row, "tr"],
  [Display.Cell, "td th"],
]);

const SVG_DISPLAY = table([
  [Display.None, "desc metadata script style title"],
  [Display.InlineBlock, "svg"],
  [Display.Block, "foreignObject text"],
]);

const CSS_DISPLAY = table([
  [Display.None, "none"],
  [Display.Inline, "inline contents"],
  [Display.InlineBlock, "inline-block inline-flex inline-grid inline-table"],
  [Display.Block, "block flex flow-root grid list-item table table-caption"],
  [Display.Row, "table-row"],
  [Display.Cell, "table-cell"],
]);

const CSS_WHITE_SPACE = table([
  [WhiteSpace.Collapse, "normal nowrap"],
  [WhiteSpace.KeepLines, "pre-line"],
  [WhiteSpace.Keep, "break-spaces pre pre-wrap"],
]);

const PREFORMATTED = new Set(["listing", "plaintext", "pre", "xmp"]);

const KEYWORD_DECLARATION = /(?:^|;)\s*([a-z-]+)\s*:\s*([a-z-]+)\s*(!\s*important\s*)?(?=;|$)/g;

/** The keyword that an element's `style` attribute gives a property, or "". */
function inlineKeyword(element: Element, property: string): string {
  const style = element.getAttribute("style")?.toLowerCase();
  if (!style?.includes(property)) return "";
  const declarations = style.replace(/\/\*.*?(?:\*\/|$)/gs, " ").matchAll(KEYWORD_DECLARATION);
  const own = [...declarations].filter(([, name]) => name === property);
  return (own.findLast(([, , , important]) => important) ?? own.at(-1))?.[2] ?? "";
}

/** Whether an element makes each of its children a block. */
export function makesChildrenBlocks(element: Element): boolean {
  return /(flex|grid)$/.test(inlineKeyword(element, "display"));
}

function isOutOfFlow(element: Element): boolean {
  return (
    element.hasAttribute("popover") ||
    /^(absolute|fixed)$/.test(inlineKeyword(element, "position")) ||
    /^(left|right)$/.test(inlineKeyword(element, "float"))
  );
}

function isHiddenByAttribute(element: Element): boolean {
  if (element.$$extras?.live?.isPopoverOpen) return element.hasAttribute("hidden");
  switch (element.localName) {
    case "input":
      return element.getAttribute("type")?.toLowerCase() === "hidden" || element.hasAttribute("hidden");
    case "dialog":
      return !element.hasAttribute("open");
    default:
      return element.hasAttribute("hidden") || element.hasAttribute("popover");
  }
}

/** An element's display by the browser's default styles and its own `style` attribute. */
export function displayOf(element: Element): Display {
  const { kinds, localName, namespace, tag } = element.$$name;
  if (tag === Tag.Noscript && element.$$origin.document.$$scripting) return Display.None;
  if (namespace === MATHML_NAMESPACE && localName.startsWith("annotation")) return Display.None;
  const defaults = kinds & Kind.Html ? HTML_DISPLAY : namespace === SVG_NAMESPACE ? SVG_DISPLAY : null;
  const usual = defaults?.get(localName) ?? Display.Inline;
  if (usual === Display.None || !element.hasAttributes()) return localName === "dialog" ? Display.None : usual;
  const own =
    CSS_DISPLAY.get(inlineKeyword(element, "display")) ??
    (kinds & Kind.Html && isHiddenByAttribute(element) ? Display.None : usual);
  if (own !== Display.None && isOutOfFlow(element)) return Display.Block;
  return own === Display.Inline && usual === Display.InlineBlock ? usual : own;
}

/** The white space rule that an element sets for its text, unless it inherits one. */
export function ownWhiteSpace(element: Element): WhiteSpace | undefined {
  const usual = PREFORMATTED.has(element.localName) ? WhiteSpace.Keep : undefined;
  return CSS_WHITE_SPACE.get(inlineKeyword(element, "white-space")) ?? usual;
}

/** Whether an element makes its text visible or invisible, unless it inherits that. */
export function ownVisibility(element: Element): boolean | undefined {
  const keyword = inlineKeyword(element, "visibility");
  return /^(visible|hidden|collapse)$/.test(keyword) ? keyword === "visible" : undefined;
}
