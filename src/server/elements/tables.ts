// https://html.spec.whatwg.org/multipage/tables.html
import type { HTMLCollection } from "../../html/collections.ts";
import type { Element } from "../../html/element.ts";
import { fail } from "../../html/errors.ts";
import { isElement } from "../../html/node-type.ts";
import { childrenOf } from "../../html/walk.ts";
import { HTMLElement } from "./html-element.ts";
import { collection, tagOf } from "./state.ts";

function childrenNamed(parent: Element | null, ...tags: string[]): Element[] {
  return parent
    ? childrenOf(parent)
        .filter(isElement)
        .filter((child) => tags.includes(tagOf(child)))
    : [];
}

const rowsIn = (section: Element | null): Element[] => childrenNamed(section, "tr");
const cellsIn = (row: Element | null): Element[] => childrenNamed(row, "td", "th");

/** The head's come first and the foot's last, wherever those stand. */
function rowsOfTable(table: Element | null): Element[] {
  const parts = [["thead"], ["tbody", "tr"], ["tfoot"]].flatMap((tags) => childrenNamed(table, ...tags));
  return parts.flatMap((part) => (tagOf(part) === "tr" ? part : rowsIn(part)));
}

function checkIndex(index: number, last: number): void {
  if (index < -1 || index > last) fail("IndexSizeError", `The index must be from -1 to ${last}, not ${index}.`);
}

function checkPart(part: Element | null, tag: string): void {
  if (typeof part !== "object") throw new TypeError(`A <${tag}> or null is needed.`);
  if (part && tagOf(part) !== tag) fail("HierarchyRequestError", `A <${tag}> is needed, not a <${part.localName}>.`);
}

function insertAt(parent: Element, items: Element[], index: number, tag: string): Element {
  checkIndex(index, items.length);
  const next = items[index] ?? null;
  return (next?.parentNode ?? parent).insertBefore(parent.ownerDocument.createElement(tag), next);
}

function deleteAt(items: Element[], index: number): void {
  checkIndex(index, items.length - 1);
  items.at(index)?.remove();
}

export class HTMLTableElement extends HTMLElement {
  get caption(): Element | null {
    return childrenNamed(this, "caption")[0] ?? null;
  }

  set caption(part: Element | null) {
    checkPart(part, "caption");
    this.caption?.remove();
    if (part) this.insertBefore(part, this.firstChild);
  }

  get tHead(): Element | null {
    return childrenNamed(this, "thead")[0] ?? null;
  }

  set tHead(part: Element | null) {
    checkPart(part, "thead");
    this.tHead?.remove();
    if (part) this.insertBefore(part, childrenNamed(this, "tbody", "tfoot", "tr")[0] ?? null);
  }

  get tFoot(): Element | null {
    return childrenNamed(this, "tfoot")[0] ?? null;
  }

  set tFoot(part: Element | null) {
    checkPart(part, "tfoot");
    this.tFoot?.remove();
    if (part) this.insertBefore(part, null);
  }

  get tBodies(): HTMLCollection {
    return collection(this, "tBodies", () => childrenNamed(this, "tbody"));
  }

  get rows(): HTMLCollection {
    return collection(this, "rows", () => rowsOfTable(this));
  }

  createCaption(): Element {
    return this.caption ?? this.insertBefore(this.ownerDocument.createElement("caption"), this.firstChild);
  }

  createTHead(): Element {
    return this.tHead ?? insertAt(this, childrenNamed(this, "tbody", "tfoot", "tr"), 0, "thead");
  }

  createTFoot(): Element {
    return this.tFoot ?? insertAt(this, [], 0, "tfoot");
  }

  createTBody(): Element {
    const next = childrenNamed(this, "tbody").at(-1)?.nextSibling ?? null;
    return this.insertBefore(this.ownerDocument.createElement("tbody"), next);
  }

  deleteCaption(): void {
    this.caption?.remove();
  }

  deleteTHead(): void {
    this.tHead?.remove();
  }

  deleteTFoot(): void {
    this.tFoot?.remove();
  }

  insertRow(index = -1): Element {
    const rows = rowsOfTable(this);
    checkIndex(index, rows.length);
    const parent = rows.at(-1)?.parentElement ?? childrenNamed(this, "tbody").at(-1) ?? this.createTBody();
    return insertAt(parent, rows, index, "tr");
  }

  deleteRow(index: number): void {
    deleteAt(rowsOfTable(this), index);
  }
}

export class HTMLTableSectionElement extends HTMLElement {
  get rows(): HTMLCollection {
    return collection(this, "rows", () => rowsIn(this));
  }

  insertRow(index = -1): Element {
    return insertAt(this, rowsIn(this), index, "tr");
  }

  deleteRow(index: number): void {
    deleteAt(rowsIn(this), index);
  }
}

export class HTMLTableRowElement extends HTMLElement {
  get cells(): HTMLCollection {
    return collection(this, "cells", () => cellsIn(this));
  }

  get rowIndex(): number {
    return rowsOfTable(this.closest("table")).indexOf(this);
  }

  get sectionRowIndex(): number {
    return rowsIn(this.parentElement).indexOf(this);
  }

  insertCell(index = -1): Element {
    return insertAt(this, cellsIn(this), index, "td");
  }

  deleteCell(index: number): void {
    deleteAt(cellsIn(this), index);
  }
}

export class HTMLTableCellElement extends HTMLElement {
  get cellIndex(): number {
    return cellsIn(this.parentElement).indexOf(this);
  }
}
