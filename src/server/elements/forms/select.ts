// https://html.spec.whatwg.org/multipage/form-elements.html#the-select-element
import { splitTokens } from "../../../css/ascii.ts";
import { isOn } from "../../../css/forms/controls.ts";
import { isOptionSelected, optionsOf, selectOf } from "../../../css/forms/select.ts";
import { Query } from "../../../css/query.ts";
import { whileUnchanged } from "../../../html/changes.ts";
import { HTMLCollection } from "../../../html/collections.ts";
import type { Element } from "../../../html/element.ts";
import { indexed } from "../../../html/indexed.ts";
import { knownOf, liveOf } from "../../live.ts";
import { HTMLElement } from "../html-element.ts";
import { ask, collection, once, sourceOf, tree } from "../state.ts";
import { formOf } from "./control.ts";

const MOST_OPTIONS = 100_000;

const ownerOf = (option: Element): Element | null => ask(selectOf, option) as Element | null;
const textOfOption = (option: Element): string => splitTokens(option.textContent).join(" ");

export const valueOfOption = (option: Element): string => option.getAttribute("value") ?? textOfOption(option);

export function optionsIn(select: Element): Element[] {
  return once(select, "option list", () => whileUnchanged(select, null, () => ask(optionsOf, select) as Element[]))();
}

export function selectedIn(select: Element): Element[] {
  const query = new Query(tree, select);
  return optionsIn(select).filter((option) => isOptionSelected(option, query));
}

function selectOnly(select: Element, chosen: Element | undefined): void {
  for (const option of optionsIn(select)) if (isOn(tree, option, "selected")) liveOf(option).isOn = false;
  if (chosen) Object.assign(liveOf(chosen), { isOn: true, isDirty: true });
  liveOf(select).isBlank = chosen === undefined;
}

export function setSelected(option: Element, isSelected: boolean): void {
  const select = ownerOf(option);
  if (select && isSelected && !select.hasAttribute("multiple")) selectOnly(select, undefined);
  if (select) liveOf(select).isBlank = false;
  liveOf(option).isOn = isSelected;
}

/** With other options than before, a drop-down that showed nothing picks one again. */
export function optionsChanged(parent: Element | null): void {
  const select = parent?.localName === "optgroup" ? parent.parentElement : parent;
  const live = select && knownOf(select);
  if (live) live.isBlank = false;
}

export class HTMLOptionsCollection extends HTMLCollection {
  private readonly $$select: HTMLSelectElement;

  constructor(select: HTMLSelectElement) {
    super(sourceOf(() => optionsIn(select)));
    this.$$select = select;
  }

  override get length(): number {
    return this.$$select.length;
  }

  override set length(length: number) {
    this.$$select.length = length;
  }

  get selectedIndex(): number {
    return this.$$select.selectedIndex;
  }

  set selectedIndex(index: number) {
    this.$$select.selectedIndex = index;
  }

  add(option: Element, before?: Element | number | null): void {
    this.$$select.add(option, before);
  }

  remove(index: number): void {
    this.$$select.remove(index);
  }
}

export class HTMLSelectElement extends HTMLElement {
  get type(): string {
    return this.hasAttribute("multiple") ? "select-multiple" : "select-one";
  }

  get options(): HTMLOptionsCollection {
    return once(this, "options", () => indexed(new HTMLOptionsCollection(this)));
  }

  get selectedOptions(): HTMLCollection {
    return collection(this, "selectedOptions", () => selectedIn(this));
  }

  get length(): number {
    return optionsIn(this).length;
  }

  set length(given: number) {
    const [length, options] = [given >>> 0, optionsIn(this)];
    if (length > MOST_OPTIONS) return;
    for (const option of options.slice(length)) option.remove();
    for (let count = options.length; count < length; count++) this.append(this.ownerDocument.createElement("option"));
  }

  get selectedIndex(): number {
    return optionsIn(this).indexOf(selectedIn(this)[0]);
  }

  set selectedIndex(index: number) {
    selectOnly(this, optionsIn(this)[index | 0]);
  }

  get value(): string {
    const [option] = selectedIn(this);
    return option ? valueOfOption(option) : "";
  }

  set value(value: string) {
    selectOnly(
      this,
      optionsIn(this).find((option) => valueOfOption(option) === `${value}`),
    );
  }

  item(index: number): Element | null {
    return this.options.item(index);
  }

  namedItem(name: string): Element | null {
    return this.options.namedItem(name);
  }

  add(option: Element, before: Element | number | null = null): void {
    const next = typeof before === "number" ? this.item(before) : before;
    (next?.parentNode ?? this).insertBefore(option, next);
  }

  override remove(index?: number): void {
    if (index === undefined) super.remove();
    else this.item(index)?.remove();
  }

  [Symbol.iterator](): Iterator<Element> {
    return this.options[Symbol.iterator]();
  }
}

export class HTMLOptionElement extends HTMLElement {
  get value(): string {
    return valueOfOption(this);
  }

  set value(value: string) {
    this.setAttribute("value", value);
  }

  get text(): string {
    return textOfOption(this);
  }

  set text(text: string) {
    this.textContent = text;
  }

  get label(): string {
    return this.getAttribute("label") ?? textOfOption(this);
  }

  set label(label: string) {
    this.setAttribute("label", label);
  }

  get selected(): boolean {
    return ask(isOptionSelected, this);
  }

  set selected(isSelected: boolean) {
    setSelected(this, Boolean(isSelected));
    liveOf(this).isDirty = true;
  }

  get index(): number {
    const select = ownerOf(this);
    return select ? optionsIn(select).indexOf(this) : 0;
  }

  get form(): Element | null {
    const select = ownerOf(this);
    return select && formOf(select);
  }
}
