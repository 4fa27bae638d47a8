// Chromium's default styles, with scripting off. https://html.spec.whatwg.org/multipage/rendering.html
import type { DomElement } from "../dom.ts";

const NAMES_BY_DISPLAY = {
  block: `address article aside blockquote body center dd details dialog dir div dl dt fieldset figcaption figure footer
form frame frameset h1 h2 h3 h4 h5 h6 header hgroup hr html legend listing main menu nav ol optgroup option p plaintext
pre search section summary ul xmp`,
  none: "area base basefont datalist head link meta noembed noframes param rp script style template title",
  "inline-block": "button input marquee meter progress select textarea",
  "list-item": "li",
  contents: "slot",
  ruby: "ruby",
  table: "table",
  "table-caption": "caption",
  "table-cell": "td th",
  "table-column": "col",
  "table-column-group": "colgroup",
  "table-footer-group": "tfoot",
  "table-header-group": "thead",
  "table-row": "tr",
  "table-row-group": "tbody",
};

const DISPLAYS = new Map(
  Object.entries(NAMES_BY_DISPLAY).flatMap(([display, names]) => names.split(/\s/).map((name) => [name, display])),
);

export const CONTROL = /^(button|input|select|textarea)$/;

export function isHtml(element: DomElement): boolean {
  return element.namespaceURI === "http://www.w3.org/1999/xhtml";
}

export function isSvg(element: DomElement): boolean {
  return element.namespaceURI === "http://www.w3.org/2000/svg";
}

function keywordIn(element: DomElement, attribute: string): string | undefined {
  return element.getAttribute(attribute)?.toLowerCase();
}

/** Whether the browser's own `display: none` is important, so that no author can undo it. */
export function isNeverDisplayed(element: DomElement): boolean {
  const name = element.localName;
  if (name === "input") return keywordIn(element, "type") === "hidden";
  if (name === "audio") return !element.hasAttribute("controls");
  return name === "form" && /^t(able|head|body|foot|r)$/.test(element.parentElement?.localName ?? "");
}

/** The style that an attribute stands for. It counts as the author's, so `revert` undoes it. */
export function presentationalHint(element: DomElement, property: string): string | undefined {
  if (!isHtml(element)) {
    const isHint = isSvg(element) && (property === "display" || property === "visibility");
    return isHint ? keywordIn(element, property)?.trim() : undefined;
  }
  if (property === "float") {
    return /^(img|object|embed|iframe|table)$/.test(element.localName) ? keywordIn(element, "align") : undefined;
  }
  if (property !== "display" && property !== "content-visibility") return undefined;
  const hidden = keywordIn(element, "hidden");
  if (hidden === undefined || element.localName === "embed") return undefined;
  if (hidden === "until-found") return property === "display" ? undefined : "hidden";
  return property === "display" ? "none" : undefined;
}

function htmlDisplay(element: DomElement): string | undefined {
  const name = element.localName;
  const parentName = element.parentElement?.localName;
  if (name === "dialog" ? !element.hasAttribute("open") : element.hasAttribute("popover")) return "none";
  if (name === "rt" && parentName === "ruby") return "ruby-text";
  if (name === "summary" && element.matches("details>:first-of-type")) return "list-item";
  return DISPLAYS.get(name);
}

// https://w3c.github.io/mathml-core/#user-agent-stylesheet
function mathDisplay(element: DomElement): string {
  const { localName: name, parentElement: parent } = element;
  if (name === "math") return keywordIn(element, "display") === "block" ? "block math" : "math";
  if (/^(semantics|maction)$/.test(parent?.localName ?? "") && parent?.firstElementChild !== element) return "none";
  return name === "mtable"
    ? "inline-table"
    : name === "mtr"
      ? "table-row"
      : name === "mtd"
        ? "table-cell"
        : "block math";
}

export function defaultValue(element: DomElement, property: string, pseudo: string): string | undefined {
  const name = element.localName;
  if (pseudo) {
    if (name !== "q" || property !== "content") return undefined;
    return pseudo === "::before" ? "open-quote" : "close-quote";
  }
  switch (property) {
    case "display":
      if (isHtml(element)) return htmlDisplay(element);
      return element.namespaceURI?.endsWith("MathML") ? mathDisplay(element) : undefined;
    case "visibility":
      return name === "mphantom" ? "hidden" : undefined;
    case "interactivity":
      return element.hasAttribute("inert") && isHtml(element) ? "inert" : undefined;
    case "text-transform":
      return CONTROL.test(name) ? "none" : name === "mi" ? "math-auto" : undefined;
    case "position":
      return name === "dialog" || element.hasAttribute("popover") ? "absolute" : undefined;
    default:
      return undefined;
  }
}
