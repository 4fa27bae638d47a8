import type { DomElement } from "../css/dom.ts";
import { declaredRole, keyword } from "./elements.ts";
import type { Inspector } from "./inspector.ts";

function isDataCell(cell: DomElement | null | undefined): boolean {
  return cell?.localName === "td" && cell.firstChild !== null;
}

/** As in Chromium, a `<th>` with no `scope` heads its row if there is data next to it or at an end of the row. */
function headerRole(header: DomElement): string {
  const scope = keyword(header, "scope");
  if (/^(row|col)(group)?$/.test(scope)) return scope.startsWith("row") ? "rowheader" : "columnheader";
  const neighbours = [header.previousElementSibling, header.nextElementSibling];
  if (neighbours.every((cell) => cell?.localName === "th")) return "columnheader";
  const first = header.parentElement?.firstElementChild;
  const last = header.parentElement?.lastElementChild;
  const ends = [first, first?.nextElementSibling, last, last?.previousElementSibling];
  return [...neighbours, ...ends].some(isDataCell) ? "rowheader" : "columnheader";
}

/** The parts of a table have their roles only while it has its own. */
export function tablePartRole(part: DomElement, inspector: Inspector): string {
  let table = inspector.tree.parentOf(part);
  for (let steps = 0; table !== null && table.localName !== "table" && steps < 2; steps++)
    table = inspector.tree.parentOf(table);
  const tableRole = table?.localName === "table" ? inspector.roleOf(table) : "table";
  if (!/^(table|grid|treegrid)$/.test(tableRole ?? "")) return tableRole === "none" ? "none" : "generic";
  if (declaredRole(part.parentElement ?? part) === "none" && /^t[dh]$/.test(part.localName)) return "generic";
  if (part.localName === "th") return headerRole(part);
  if (part.localName === "td") return tableRole === "table" ? "cell" : "gridcell";
  return part.localName === "tr" ? "row" : "rowgroup";
}

const SIGNS_OF_DATA = ":scope>:is(caption,thead,tfoot,colgroup),:scope>*>tr>:is(th,[headers],[scope],[abbr],[axis])";

/** Whether Chromium would take a table for mere layout, as far as markup shows. Its text then counts as its parent's. */
export function isLayoutTable(table: DomElement): boolean {
  if (table.localName !== "table" || ["role", "summary", "rules"].some((name) => table.getAttribute(name)))
    return false;
  if (table.querySelector(SIGNS_OF_DATA) !== null) return false;
  const hasBorders = table.hasAttribute("border") && Number.parseInt(keyword(table, "border"), 10) !== 0;
  return table.querySelectorAll(hasBorders ? ":scope>*>tr>td" : ":scope>*>tr").length < (hasBorders ? 2 : 20);
}
