// Compares our answers about a page's elements with Chromium's, and keeps the score.
import { collapseSpace } from "./role-elements.js";

export const COMPARED_ROLES = Object.values({
  links: "link",
  buttons: "button",
  headings: "heading",
  fields: "textbox searchbox combobox listbox checkbox radio switch slider spinbutton",
  images: "img",
  landmarks: "banner complementary contentinfo form main navigation region search",
  lists: "list listitem",
  tableParts: "table grid treegrid caption rowgroup row cell gridcell columnheader rowheader",
}).flatMap((roles) => roles.split(" "));

const TABLE_TAGS = new Set(["table", "caption", "thead", "tbody", "tfoot", "tr", "th", "td"]);

/**
 * Our `{ role, name, returned }` for each element, where `returned` is whether `queryAll` finds it by its role; only
 * `{ role }` unless the role is among `roles`. It names nothing outside itself, so its source can be sent to a browser.
 */
export function askEngine({ Inspector, queryAll }, document, elements, roles) {
  const inspector = new Inspector(document);
  const matches = new Map();
  return elements.map((element) => {
    const found = inspector.roleOf(element);
    const role = found === "image" ? "img" : found;
    if (!roles.includes(role)) return { role };
    if (!matches.has(role)) matches.set(role, new Set(queryAll(document, role)));
    const returned = matches.get(role).has(element);
    return { role, returned, name: returned ? inspector.nameOf(element) : "" };
  });
}

/** How our answer differs from Chromium's about an element that Chromium does not hide, if it does. */
function differenceOf(theirs, ours) {
  if (ours.role !== theirs.role) return "role";
  if (!ours.returned) return "missed";
  // We name a row from its content, as ARIA says. Chromium mostly does not.
  if (ours.role !== "row" && collapseSpace(ours.name) !== collapseSpace(theirs.name)) return "name";
}

function startTagOf(element) {
  const attributes = [...element.attributes].map(({ name, value }) => ` ${name}="${value.slice(0, 40)}"`);
  return collapseSpace(`<${element.localName}${attributes.join("")}>`);
}

export class Comparison {
  /** Elements that Chromium does not hide, and to which either side gives one of the roles. */
  compared = 0;
  agreed = 0;
  /** Elements to which Chromium gives one of the roles, and how many of them `queryAll` does not find by any. */
  shown = 0;
  missed = 0;
  /** Elements that Chromium hides and to which we give one of the roles, and how many of them `queryAll` finds. */
  hidden = 0;
  leaked = 0;
  /** Parts of tables that Chromium guesses are for layout: counted here and nowhere else. */
  layoutParts = 0;
  /** The disagreements, as `{ page, tag, theirs, ours }`, by kind. */
  disagreements = new Map();

  /** `elements` are of our tree. `theirs` and `ours` have an answer for each. */
  addPage(page, elements, theirs, ours) {
    const isSameTree = elements.every(({ localName }, index) => localName === theirs[index]?.tag);
    if (!isSameTree || theirs.length !== elements.length) throw new Error(`Chromium builds another tree from ${page}.`);
    const layoutTables = new Set(elements.filter((_, index) => theirs[index].role === "LayoutTable"));
    for (const [index, element] of elements.entries()) {
      const isLayoutPart =
        TABLE_TAGS.has(element.localName) &&
        !element.hasAttribute("role") &&
        layoutTables.has(element.closest("table"));
      if (isLayoutPart && !theirs[index].hidden) this.layoutParts++;
      else this.#addElement(page, element, theirs[index], ours[index]);
    }
  }

  #addElement(page, element, theirs, ours) {
    const isShown = COMPARED_ROLES.includes(theirs.role);
    let difference;
    if (theirs.hidden) {
      if (COMPARED_ROLES.includes(ours.role)) this.hidden++;
      if (ours.returned) this.leaked++;
      difference = ours.returned && "returned though hidden";
    } else if (isShown || ours.returned) {
      this.compared++;
      if (isShown) this.shown++;
      if (isShown && !ours.returned) this.missed++;
      difference = differenceOf(theirs, ours);
      if (!difference) this.agreed++;
    }
    if (!difference) return;
    const theirRole = theirs.ignoredAs === undefined ? theirs.role : `ignored (${theirs.ignoredAs})`;
    const kind = `${difference}: <${element.localName}>, Chromium ${theirRole}, ours ${ours.role}`;
    if (!this.disagreements.has(kind)) this.disagreements.set(kind, []);
    this.disagreements.get(kind).push({ page, tag: startTagOf(element), theirs, ours });
  }
}
