// Chromium's default styles, with scripting off. https://html.spec.whatwg.org/multipage/rendering.html
import { byWord } from "../ascii.ts";
import { type DomElement, isSvg, type LiveElement } from "../dom.ts";

const DISPLAYS = byWord({
  block:
    "address article aside blockquote body center dd details dialog dir div dl dt fieldset figcaption figure footer " +
    "form frame frameset h1 h2 h3 h4 h5 h6 header hgroup hr html legend listing main menu nav ol optgroup option p " +
    "plaintext pre search section summary ul xmp",
  none: "area base basefont datalist head link meta noembed noframes param rp script style template title",
  "inline-block": "button input marquee meter progress select textarea",
  "list-item": "li",
  contents: "slot",
  ruby: "ruby",
  "ruby-text": "rt",
  table: "table",
  "table-caption": "caption",
  "table-cell": "td th",
  "table-column": "col",
  "table-column-group": "colgroup",
  "table-footer-group": "tfoot",
  "table-header-group": "thead",
  "table-row": "tr",
  "table-row-group": "tbody",
});

export const CONTROL = /^(button|input|select|textarea)$/;

function keywordIn(element: DomElement, attribute: string): string | undefined {
  return element.getAttribute(attribute)?.toLowerCase();
}

/** Whether the browser's own `display: none` is important, so that no author can undo it. */
export function isNeverDisplayed(element: DomElement): boolean {
  const name = element.localName;
  if (name === "input") return keywordIn(element, "type") === "hidden";
  if (name === "audio") return !element.hasAttribute("controls");
  return name === "form" && /^(table|thead|tbody|tfoot|tr)$/.test(element.parentElement?.localName ?? "");
}

/** The style that an attribute stands for. It counts as the author's, so `revert` undoes it. */
export function presentationalHint(element: DomElement, property: string): string | false | undefined {
  const name = element.localName;
  if (isSvg(element)) return /^(display|visibility)$/.test(property) && keywordIn(element, property);
  if (property === "float") return /^(img|object|embed|iframe)$/.test(name) && keywordIn(element, "align");
  if (!element.hasAttribute("hidden") || name === "embed") return false;
  if (keywordIn(element, "hidden") === "until-found") return property === "content-visibility" && "hidden";
  return property === "display" && "none";
}

function defaultDisplay(element: LiveElement): string | false | undefined {
  const name = element.localName;
  if (isSvg(element)) return (name === "text" || name === "foreignObject") && "block";
  if (element.namespaceURI?.endsWith("MathML")) {
    // https://w3c.github.io/mathml-core/#user-agent-stylesheet
    if (element.matches("semantics>*+*")) return "none";
    return name !== "math" || keywordIn(element, "display") === "block" ? "block math" : "math";
  }
  const isClosed = name === "dialog" ? !element.hasAttribute("open") : element.hasAttribute("popover");
  return isClosed && !element.$$extras?.live?.isPopoverOpen ? "none" : DISPLAYS.get(name);
}

export function defaultValue(element: LiveElement, property: string, pseudo: string): string | false | undefined {
  const name = element.localName;
  if (pseudo) return name === "q" && property === "content" && (pseudo === "::before" ? "open-quote" : "close-quote");
  if (property === "display") return defaultDisplay(element);
  if (property === "interactivity")
    return element.hasAttribute("inert") ? "inert" : element.$$extras?.live?.isModal && "auto";
  return property === "text-transform" && CONTROL.test(name) && "none";
}
