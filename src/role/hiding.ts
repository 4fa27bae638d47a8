import { wordSet } from "../css/ascii.ts";
import { type DomElement, type DomNode, isElement, isSvg, isText } from "../css/dom.ts";
import { ariaFlag, isSummary } from "./elements.ts";
import type { Inspector } from "./inspector.ts";

/** What these hold is a fallback, a value or a definition, and not part of the page. */
const SHOWS_NO_CHILDREN = wordSet("audio iframe img input meter progress textarea video");
const UNRENDERED_SVG = wordSet(
  "clipPath defs desc filter linearGradient marker mask metadata pattern radialGradient symbol title",
);

/** Whether a node's parent keeps it from being rendered, whatever its own styles say. */
export function isWithheld(node: DomNode, parent: DomElement, { styles }: Inspector): boolean {
  const name = parent.localName;
  if (name === "details" && !parent.hasAttribute("open")) return !(isElement(node) && isSummary(node));
  if (SHOWS_NO_CHILDREN.has(name)) return true;
  if (name === "option" || name === "select")
    return isElement(node) && (name === "option" || node.localName === "button");
  // Where scripts are on, a `<noscript>` holds its markup as text.
  if (name === "noscript" && isText(node)) return (node.nodeValue as string).includes("<");
  return styles(parent, "content-visibility") === "hidden" && styles(parent, "display") !== "inline";
}

/** Whether an element by itself, whatever is around it, leaves no trace on the screen. */
export function isUndisplayed(element: DomElement, { styles }: Inspector): boolean {
  const name = element.localName;
  if (name === "area") return false;
  return styles(element, "display") === "none" || (UNRENDERED_SVG.has(name) && isSvg(element));
}

/** Whether an element hides itself and all inside it, although they may be on the screen. */
export function isMuted(element: DomElement): boolean {
  // Chromium does not let a page hide all of itself.
  return Boolean(ariaFlag(element, "hidden")) && !/^(html|body)$/.test(element.localName);
}

export function isInert(element: DomElement, { styles }: Inspector): boolean {
  return (element.hasAttribute("inert") && !isSvg(element)) || styles(element, "interactivity") === "inert";
}

/** The image that shows an `<area>`. One that failed to load, or that has only text to show, has no map. */
export function imageOf(area: DomElement, { relations }: Inspector): DomElement | undefined {
  const map = area.closest("map");
  const image: (DomElement & Partial<Pick<HTMLImageElement, "complete" | "currentSrc" | "naturalWidth">>) | undefined =
    map ? relations.imageUsing(map) : undefined;
  if (!image?.complete || image.naturalWidth) return image;
  const hasFailed = image.currentSrc || image.getAttribute("src") === "";
  return hasFailed || image.getAttribute("alt") || image.getAttribute("title") ? undefined : image;
}

/**
 * A question whose answer for an element follows from that for its parent in the flat tree. Each element is asked
 * once, from the outside in, and without recursion.
 */
export function inheritedAnswer<Answer>(
  { tree }: Pick<Inspector, "tree">,
  answer: (element: DomElement, parent: DomElement | null, parentAnswer: Answer | undefined) => Answer,
): (element: DomElement) => Answer {
  const known = new Map<DomElement | null, Answer>();
  return (element) => {
    const unasked: DomElement[] = [];
    let parent: DomElement | null = element;
    for (; parent !== null && !known.has(parent); parent = tree.parentOf(parent)) unasked.push(parent);
    for (const next of unasked.reverse()) {
      known.set(next, answer(next, parent, known.get(parent)));
      parent = next;
    }
    return known.get(element) as Answer;
  };
}
