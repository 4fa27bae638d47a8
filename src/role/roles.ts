// https://w3c.github.io/html-aam/#html-element-role-mappings
import { splitTokens } from "../css/ascii.ts";
import type { DomElement } from "../css/dom.ts";
import { GLOBAL_ATTRIBUTE, roleNamed } from "./aria.ts";
import { childNamed, inputType, isBlank, isFocusable, isLink, isSvg, keyword } from "./elements.ts";
import type { Inspector } from "./inspector.ts";
import { tablePartRole } from "./tables.ts";

function byName(namesByRole: Record<string, string>): Map<string, string | null> {
  const pairs = Object.entries(namesByRole).flatMap(([role, names]) =>
    splitTokens(names).map((name) => [name, role || null] as const),
  );
  return new Map(pairs);
}

/** The elements whose role follows from their name alone. Those under "" have none, and those not here are generic. */
const HTML_ROLES = byName({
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
});

/** Any other type is text. */
const INPUT_ROLES = byName({
  button: "button file image reset submit",
  checkbox: "checkbox",
  radio: "radio",
  searchbox: "search",
  slider: "range",
  spinbutton: "number",
  "": "color date datetime-local hidden month time week",
});

/** The role attribute's first word that is a role. Roles that depend on a name are taken at their word here. */
export function declaredRole(element: DomElement, accepts: (role: string) => boolean = () => true): string | null {
  const words = element.getAttribute("role");
  if (!words) return null;
  return (
    splitTokens(words)
      .map(roleNamed)
      .find((role) => role !== null && accepts(role)) ?? null
  );
}

export function isSectioning(element: DomElement): boolean {
  const role = declaredRole(element);
  return role === null
    ? /^(article|aside|main|nav|section)$/.test(element.localName)
    : /^(article|complementary|main|navigation|region)$/.test(role);
}

function hasAriaName(element: DomElement, { relations }: Inspector): boolean {
  return !isBlank(element.getAttribute("aria-label")) || relations.labelledBy(element).length > 0;
}

function hasAuthorName(element: DomElement, inspector: Inspector): boolean {
  return hasAriaName(element, inspector) || !isBlank(element.getAttribute("title"));
}

/** https://w3c.github.io/aria/#conflict_resolution_presentation_none */
export function refusesNone(element: DomElement): boolean {
  return isFocusable(element) || element.getAttributeNames().some((name) => GLOBAL_ATTRIBUTE.test(name));
}

function sectionAround(element: DomElement, inspector: Inspector): DomElement | null {
  const parent = inspector.tree.parentOf(element);
  return parent && inspector.sectionOf(parent);
}

function inputRole(input: DomElement, { relations }: Inspector): string | null {
  const listed = INPUT_ROLES.get(inputType(input));
  const role = listed === undefined ? "textbox" : listed;
  if (!/^(textbox|searchbox|spinbutton)$/.test(role ?? "") || inputType(input) === "password") return role;
  return relations.byId(input, input.getAttribute("list") ?? "")?.localName === "datalist" ? "combobox" : role;
}

/** An item is one only in a list that still is one. */
function listItemRole(item: DomElement, { tree }: Inspector): string {
  const parent = tree.parentOf(item);
  const isInList = parent !== null && HTML_ROLES.get(parent.localName) === "list";
  return isInList && (declaredRole(parent) ?? "list") !== "list" ? "none" : "listitem";
}

/** https://w3c.github.io/svg-aam/#mapping_role_table */
function svgRole(element: DomElement, inspector: Inspector): string | null {
  const name = element.localName;
  if (name === "a" && isLink(element)) return "link";
  if (name === "svg")
    return element.querySelector("a,text,foreignObject,[role],[aria-label]") ? "graphics-document" : "img";
  if (name === "image") return "img";
  if (!hasAuthorName(element, inspector) && !childNamed(element, "title") && !isFocusable(element)) return "generic";
  return /^(a|g|foreignObject|use)$/.test(name) ? "group" : "graphics-symbol";
}

function nativeRole(element: DomElement, inspector: Inspector): string | null {
  if (isSvg(element)) return svgRole(element, inspector);
  const name = element.localName;
  switch (name) {
    case "a":
    case "area":
      return isLink(element) ? "link" : "generic";
    case "aside": {
      const section = sectionAround(element, inspector);
      const isOfPage = section === null || (declaredRole(section) ?? section.localName) === "main";
      return isOfPage || hasAuthorName(element, inspector) ? "complementary" : "generic";
    }
    case "header":
      return sectionAround(element, inspector) ? "sectionheader" : "banner";
    case "footer":
      return sectionAround(element, inspector) ? "sectionfooter" : "contentinfo";
    case "section":
      return hasAuthorName(element, inspector) ? "region" : "generic";
    case "img":
      return element.getAttribute("alt") === "" && !hasAriaName(element, inspector) && !isFocusable(element)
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
    default: {
      const role = HTML_ROLES.get(name);
      return role === undefined ? "generic" : role;
    }
  }
}

export function computeRole(element: DomElement, inspector: Inspector): string | null {
  const declared = declaredRole(
    element,
    (role) => (role !== "form" && role !== "region") || hasAuthorName(element, inspector),
  );
  return declared === null || (declared === "none" && refusesNone(element)) ? nativeRole(element, inspector) : declared;
}
