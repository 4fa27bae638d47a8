// The accessibility tree as the rows of a list.
import { asSeen } from "../../role/elements.ts";
import { Inspector } from "../../role/inspector.ts";
import { buildTree, type Entry } from "../../role/outline.ts";

/** Enough to know a row by. */
const LONGEST_LABEL = 120;
const MOST_CHILDREN_WITH_TEXT = 3;

export interface Row {
  readonly index: number;
  readonly element: Element;
  readonly role: string;
  readonly name: string;
  /** Its own text, if it has no name. */
  readonly text: string;
  readonly level: number;
  readonly parent: Row | null;
  readonly hasChildren: boolean;
}

export function rowsOf(page: Document): Row[] {
  const inspector = new Inspector(page);
  const rows: Row[] = [];
  const entriesIn = ({ children }: Entry): Entry[] => children.filter((child) => typeof child !== "string");
  const pending: [Entry, Row | null][] = entriesIn(buildTree(page, inspector))
    .reverse()
    .map((entry) => [entry, null]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [entry, parent] = next;
    const element = entry.element as Element;
    const children = entriesIn(entry);
    const name = asSeen(inspector.nameOf(element)).slice(0, LONGEST_LABEL);
    // The scraps of text between a container's many children say nothing about it.
    const text =
      name || children.length > MOST_CHILDREN_WITH_TEXT
        ? ""
        : asSeen(entry.children.filter((child) => typeof child === "string").join(" ")).slice(0, LONGEST_LABEL);
    const level = (parent?.level ?? 0) + 1;
    const row = {
      index: rows.length,
      element,
      role: entry.role,
      name,
      text,
      level,
      parent,
      hasChildren: children.length > 0,
    };
    rows.push(row);
    for (const child of children.reverse()) pending.push([child, row]);
  }
  return rows;
}
