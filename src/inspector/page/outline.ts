// https://www.w3.org/WAI/ARIA/apg/patterns/treeview/
import { keepElementVisibleIn, type Markup } from "../../dom/index.ts";
import type { PropertyValues } from "../../element/index.ts";
import { selfAndAncestors } from "./ancestors.ts";
import { Part } from "./part.ts";
import { type Row, rowsOf } from "./rows.ts";

const idOf = (row: Row): string => `row-${row.index}`;

export class InspectorOutline extends Part {
  static override properties = { page: { state: true }, picked: { state: true } };

  page: Document | null = null;
  picked: Element | null = null;
  #rows: Row[] = [];
  #rowOf = new Map<Element, Row>();
  #shown: Row[] = [];
  #current: Row | undefined;
  readonly #collapsed = new Set<Row>();

  protected override willUpdate(changed: PropertyValues<InspectorOutline>): void {
    if (changed.has("page")) {
      this.#rows = this.page ? rowsOf(this.page) : [];
      this.#rowOf = new Map(this.#rows.map((row) => [row.element, row]));
      this.#collapsed.clear();
    }
    if (changed.has("page") || changed.has("picked")) {
      // An element without a role of its own is shown by the row that holds it.
      this.#current = Array.from(selfAndAncestors(this.picked), (element) => this.#rowOf.get(element)).find(Boolean);
      for (let row = this.#current?.parent; row; row = row.parent) this.#collapsed.delete(row);
    }
    const hidden = new Set<Row | null>();
    for (const row of this.#rows) if (hidden.has(row.parent) || this.#collapsed.has(row.parent as Row)) hidden.add(row);
    this.#shown = this.#rows.filter((row) => !hidden.has(row));
  }

  protected override updated(changed: PropertyValues<InspectorOutline>): void {
    const row = this.querySelector("[aria-selected=true]");
    if (!row || !changed.has("picked")) return;
    // With some of its neighbours, which tell where in the page it is.
    for (const each of [row.nextElementSibling?.nextElementSibling, row.previousElementSibling, row]) {
      if (each) keepElementVisibleIn(each, this.querySelector("ul"));
    }
  }

  #toggle(row: Row): void {
    if (!this.#collapsed.delete(row)) this.#collapsed.add(row);
    this.requestUpdate();
  }

  /** The row that a key leads to, `null` if the key has done its work, and `undefined` if it has none here. */
  #follow(key: string): Row | null | undefined {
    const current = this.#current;
    const place = current ? this.#shown.indexOf(current) : -1;
    const isOpen = current?.hasChildren && !this.#collapsed.has(current);
    if ((key === "ArrowLeft" && isOpen) || (key === "ArrowRight" && current?.hasChildren && !isOpen)) {
      this.#toggle(current as Row);
      return null;
    }
    const rows: Record<string, Row | null | undefined> = {
      ArrowDown: this.#shown[place + 1],
      ArrowUp: this.#shown[place - 1],
      ArrowLeft: current?.parent,
      ArrowRight: isOpen ? this.#shown[place + 1] : null,
      Home: this.#shown[0],
      End: this.#shown.at(-1),
      Enter: current ?? this.#shown[0],
    };
    return key in rows ? (rows[key] ?? null) : undefined;
  }

  #onKey(event: KeyboardEvent): void {
    // Alt+Left and its like are the browser's.
    if (event.altKey || event.metaKey) return;
    const row = this.#follow(event.key);
    if (row !== undefined) event.preventDefault();
    if (row) this.tell("element-pick", row.element);
  }

  #onClick({ target }: MouseEvent): void {
    const item = (target as Element).closest("li");
    const row = this.#shown.find((each) => idOf(each) === item?.id);
    if (!row) return;
    this.tell("element-pick", row.element);
    if ((target as Element).matches(".twist") && row.hasChildren) this.#toggle(row);
  }

  #item(row: Row): Markup {
    const attributes = {
      key: row.index,
      id: idOf(row),
      role: "treeitem",
      style: `--level: ${row.level}`,
      "aria-level": row.level,
      "aria-selected": String(row === this.#current),
      "aria-expanded": row.hasChildren && String(!this.#collapsed.has(row)),
    };
    const label = row.name ? ["span", `"${row.name}"`] : ["span", { class: "hint" }, row.text];
    return ["li", attributes, ["span", { class: "twist" }], ["b", row.role], " ", label];
  }

  protected override render(): Markup {
    const tree = {
      role: "tree",
      tabindex: 0,
      "aria-labelledby": "outline",
      "aria-activedescendant": this.#current && idOf(this.#current),
      "@keydown": (event: KeyboardEvent) => this.#onKey(event),
      "@click": (event: MouseEvent) => this.#onClick(event),
    };
    return [
      ["h2", { id: "outline" }, "Outline"],
      this.page && this.#rows.length === 0 && ["p", { class: "hint" }, "Nothing on this page has a role."],
      ["ul", tree, this.#shown.map((row) => this.#item(row))],
    ];
  }
}
