// https://w3c.github.io/html-aam/#html-element-role-mappings
import { byWord } from "../css/ascii.ts";
import { type DomElement, isSvg, type LiveElement } from "../css/dom.ts";
import { GLOBAL_ATTRIBUTE } from "./aria.ts";
import {
  ariaAttribute,
  childNamed,
  declaredRole,
  inputType,
  isBlank,
  isFocusable,
  isLink,
  keyword,
} from "./elements.ts";
import type { Inspector } from "./inspector.ts";
import { tablePartRole } from "./tables.ts";

/** The elements whose role follows from their name alone. Those under "" have none, and those not here are generic. */
const NAMES_BY_ROLE: Record<string, string> = {
  article: "article",
  blockquote: "blockquote",
  button: "button",
  caption: "caption",
  code: "code",
  definition: "dd",
  deletion: "del s",
  dialog: "dialog",
  document: "html",
  emphasis: "em",
  figure: "figure",
  form: "form",
  group: "address details fieldset hgroup optgroup",
  heading: "h1 h2 h3 h4 h5 h6",
  insertion: "ins",
  list: "menu ol ul",
  listbox: "datalist",
  main: "main",
  mark: "mark",
  math: "math",
  meter: "meter",
  navigation: "nav",
  option: "option",
  paragraph: "p",
  progressbar: "progress",
  search: "search",
  separator: "hr",
  status: "output",
  strong: "strong",
  subscript: "sub",
  superscript: "sup",
  table: "table",
  term: "dfn dt",
  textbox: "textarea",
  time: "time",
  "": `abbr audio base br canvas col colgroup dl embed figcaption head iframe label legend link meta noscript object
    param rp rt ruby script slot source style summary template title track video wbr`,
};

const HTML_ROLES = byWord(NAMES_BY_ROLE);

/** Any other type is text. */
const INPUT_ROLES = byWord({
  button: "button file image reset submit",
  checkbox: "checkbox",
  radio: "radio",
  searchbox: "search",
  slider: "range",
  spinbutton: "number",
  "": "color date datetime-local hidden month time week",
});

/** The roles that take more than an element's name, under a CSS selector for the elements that may have them. */
const CANDIDATES = byWord({
  "*": "group",
  "a,area": "link",
  "button,input:not([type=hidden],[type=text])": "button",
  "datalist,input,select,textarea":
    "checkbox combobox listbox menuitemcheckbox menuitemradio radio searchbox slider spinbutton textbox",
});

/** A CSS selector for all elements that may have a role, and as few others as is simple. */
export function candidatesFor(role: string): string {
  const names =
    CANDIDATES.get(role) ?? (Object.hasOwn(NAMES_BY_ROLE, role) ? NAMES_BY_ROLE[role].replaceAll(" ", ",") : "*");
  return names === "*" ? names : `${names},[role]`;
}

export function isSectioning(element: DomElement): boolean {
  return /^(article|aside|complementary|nav|navigation|section)$/.test(declaredRole(element) ?? element.localName);
}

export function isMain(element: DomElement): boolean {
  return (declaredRole(element) ?? element.localName) === "main";
}

function hasAuthorName(element: DomElement, { relations }: Inspector): boolean {
  return (
    !isBlank(ariaAttribute(element, "aria-label")) ||
    relations.labelledBy(element).length > 0 ||
    !isBlank(element.getAttribute("title"))
  );
}

/** https://w3c.github.io/aria/#conflict_resolution_presentation_none */
function refusesNone(element: LiveElement): boolean {
  const names = [...element.getAttributeNames(), ...(element.$$extras?.live?.aria?.keys() ?? [])];
  return isFocusable(element) || names.some((name) => GLOBAL_ATTRIBUTE.test(name));
}

function isInside(element: DomElement, { tree }: Inspector, isAtOrInside: (each: DomElement) => boolean): boolean {
  const parent = tree.parentOf(element);
  return parent !== null && isAtOrInside(parent);
}

/** The roles that Chromium grants only inside one of some others. */
const CONTEXTS = new Map([
  ["listitem", /^(group|list)$/],
  ["option", /^(group|listbox)$/],
  ["treeitem", /^(group|tree|treeitem)$/],
]);

function roughRole(element: DomElement): string {
  const name = element.localName;
  return (
    declaredRole(element) ??
    (HTML_ROLES.get(name) || (/^(a|aside|footer|header|li|section|t[dhr])$/.test(name) ? name : "generic"))
  );
}

function isInContext(element: DomElement, role: string, { tree, relations }: Inspector): boolean {
  const context = CONTEXTS.get(role);
  if (context === undefined || (role === "listitem" && element.localName === "li")) return true;
  // Only wrappers that mean nothing may stand between. Their roles are judged roughly, so as not to recurse.
  for (let at: DomElement | null = element; at !== null; at = tree.parentOf(at)) {
    const owner = relations.ownerOf(at);
    if (owner && context.test(roughRole(owner))) return true;
    if (at !== element && !/^(generic|none)$/.test(roughRole(at))) return context.test(roughRole(at));
  }
  return false;
}

function inputRole(input: DomElement, { relations }: Inspector): string | null {
  const role = INPUT_ROLES.get(inputType(input)) ?? "textbox";
  const hasSuggestions =
    input.hasAttribute("list") &&
    relations.referencedBy(input, "list")[0]?.localName === "datalist" &&
    !/^(button|checkbox|radio|slider)$/.test(role) &&
    !/color|password/.test(inputType(input));
  return hasSuggestions ? "combobox" : role || null;
}

/** An item is one only in a list that still is one. */
function listItemRole(item: DomElement, { tree }: Inspector): string {
  const parent = tree.parentOf(item);
  const isInList = parent !== null && HTML_ROLES.get(parent.localName) === "list";
  return isInList && (declaredRole(parent) ?? "list") !== "list" ? "none" : "listitem";
}

/** The `<title>` of an SVG element or, for a `<use>` without one, of what it shows. */
export function svgTitle(element: DomElement, { relations }: Inspector): string | null {
  const address =
    element.localName === "use" ? (element.getAttribute("href") ?? element.getAttribute("xlink:href")) : null;
  const shown = address?.startsWith("#") ? relations.byId(element, address.slice(1)) : null;
  return (childNamed(element, "title") ?? (shown && childNamed(shown, "title")))?.textContent ?? null;
}

/** https://w3c.github.io/svg-aam/#mapping_role_table */
function svgRole(element: DomElement, inspector: Inspector): string | null {
  const name = element.localName;
  if (name === "a" && isLink(element)) return "link";
  if (name === "svg") {
    const uses = Array.from(element.querySelectorAll("use"));
    const hasParts =
      element.querySelector("a,text,foreignObject,[role],[aria-label],:scope>* title") ||
      uses.some((use) => svgTitle(use, inspector));
    if (hasParts) return "graphics-document";
    return element.firstElementChild || hasAuthorName(element, inspector) ? "img" : "generic";
  }
  if (name === "image") return "img";
  if (!hasAuthorName(element, inspector) && !svgTitle(element, inspector) && !isFocusable(element)) return "generic";
  return /^(a|g|foreignObject|use)$/.test(name) ? "group" : "graphics-symbol";
}

function nativeRole(element: DomElement, inspector: Inspector): string | null {
  if (isSvg(element)) return svgRole(element, inspector);
  const name = element.localName;
  switch (name) {
    case "a":
    case "area":
      return isLink(element) ? "link" : "generic";
    case "aside":
      return !isInside(element, inspector, inspector.isInSection) || hasAuthorName(element, inspector)
        ? "complementary"
        : "generic";
    case "header":
    case "footer":
      if (isInside(element, inspector, (each) => inspector.isInSection(each) || inspector.isInMain(each)))
        return `section${name}`;
      return name === "header" ? "banner" : "contentinfo";
    case "section":
      return hasAuthorName(element, inspector) ? "region" : "generic";
    case "img":
      return element.getAttribute("alt") === "" && !element.getAttribute("title") && !refusesNone(element)
        ? "none"
        : "img";
    case "input":
      return inputRole(element, inspector);
    case "select": {
      const size = Number.parseInt(keyword(element, "size"), 10) || (element.hasAttribute("multiple") ? 4 : 1);
      return size > 1 ? "listbox" : "combobox";
    }
    case "li":
      return listItemRole(element, inspector);
    case "tbody":
    case "td":
    case "tfoot":
    case "th":
    case "thead":
    case "tr":
      return tablePartRole(element, inspector);
    default:
      return (HTML_ROLES.get(name) ?? "generic") || null;
  }
}

export function computeRole(element: DomElement, inspector: Inspector): string | null {
  const declared = declaredRole(element, (role) =>
    role === "form" || role === "region" ? hasAuthorName(element, inspector) : isInContext(element, role, inspector),
  );
  return declared === null || (declared === "none" && refusesNone(element)) ? nativeRole(element, inspector) : declared;
}
