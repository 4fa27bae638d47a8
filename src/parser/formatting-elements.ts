import { listAttributes, readAttribute } from "./attributes.ts";
import { type ElementName, KNOWN_NAME_COUNT } from "./element-name.ts";
import { CLOSED, type OpenElement } from "./open-elements.ts";

export interface FormattingElement {
  /** The element made last from this entry's tag. It may have been closed. */
  element: OpenElement;
  readonly attributesStart: number;
  /** The number of markers before this entry. */
  readonly level: number;
  previous: FormattingElement | null;
  next: FormattingElement | null;
  /** The neighbours among the entries of this name. */
  previousNamesake: FormattingElement | null;
  nextNamesake: FormattingElement | null;
  /** The entries at this level with the same name and attributes, once those have been compared. */
  twins: FormattingElement[] | null;
  /** Whether the tag is known to have no `is` attribute. */
  isPlain: boolean;
  /** See `weightOf`; -1 until it is asked. */
  weight: number;
}

const NONE_ACTIVE: readonly (FormattingElement | null)[] = Array.from({ length: KNOWN_NAME_COUNT }, () => null);

const MOST_TWINS = 3;
const CHARACTERS_A_NODE = 64;

/**
 * https://html.spec.whatwg.org/multipage/parsing.html#the-list-of-active-formatting-elements
 *
 * Markers are counted rather than stored, and entries are also linked by name, so that no step walks the list.
 */
export class FormattingElements {
  private readonly source: string;
  private last: FormattingElement | null = null;
  private level = 0;
  private readonly lastByName: (FormattingElement | null)[] = NONE_ACTIVE.slice();
  private sweepAt = 1000;
  private twinsBySignature: Map<string, FormattingElement[]> | null = null;

  constructor(source: string) {
    this.source = source;
  }

  push(element: OpenElement, attributesStart: number): void {
    const previousNamesake = this.lastByName[element.name.index];
    const entry: FormattingElement = {
      element,
      attributesStart,
      level: this.level,
      previous: this.last,
      next: null,
      previousNamesake,
      nextNamesake: null,
      twins: null,
      isPlain: false,
      weight: -1,
    };
    if (this.last !== null) this.last.next = entry;
    this.last = entry;
    this.lastByName[element.name.index] = entry;
    element.formatting = entry;
    if (previousNamesake === null) return;
    previousNamesake.nextNamesake = entry;
    if (previousNamesake.previousNamesake?.previousNamesake?.level === this.level) this.limitTwins(entry);
  }

  remove(entry: FormattingElement): void {
    const { previousNamesake, nextNamesake } = entry;
    this.unlink(entry);
    if (previousNamesake !== null) previousNamesake.nextNamesake = nextNamesake;
    if (nextNamesake !== null) nextNamesake.previousNamesake = previousNamesake;
    else this.lastByName[entry.element.name.index] = previousNamesake;
    entry.twins?.splice(entry.twins.indexOf(entry), 1);
    entry.element.formatting = null;
  }

  moveAfter(entry: FormattingElement, previous: FormattingElement): void {
    this.unlink(entry);
    entry.previous = previous;
    entry.next = previous.next;
    if (previous.next === null) this.last = entry;
    else previous.next.previous = entry;
    previous.next = entry;
  }

  insertMarker(): void {
    this.level++;
  }

  clearToLastMarker(): void {
    while (this.last !== null && this.last.level === this.level) this.remove(this.last);
    if (this.level > 0) this.level--;
  }

  isLast(entry: FormattingElement): boolean {
    return entry === this.last && entry.level === this.level;
  }

  /** The last entry of a name after the last marker. */
  lastNamed(name: ElementName): FormattingElement | null {
    for (;;) {
      const entry = this.lastByName[name.index];
      if (entry === null || entry.level !== this.level) return null;
      if (!this.dropIfCustomized(entry)) return entry;
    }
  }

  /** The first of the closed entries with which the list ends, after the last marker. */
  firstClosed(): FormattingElement | null {
    let first: FormattingElement | null = null;
    for (let entry = this.last; entry !== null && entry.level === this.level; entry = entry.previous) {
      if (entry.element.order !== CLOSED) break;
      first = entry;
    }
    return first;
  }

  /**
   * Chromium keeps an element with an `is` attribute off the list, so that a custom element is never made twice:
   * https://github.com/whatwg/html/issues/12327. That only shows in misnested markup, so it is checked only then.
   */
  dropIfCustomized(entry: FormattingElement): boolean {
    if (entry.isPlain) return false;
    entry.isPlain = readAttribute(this.source, entry.attributesStart, "is") === null;
    if (!entry.isPlain) this.remove(entry);
    return !entry.isPlain;
  }

  /** What a copy's attributes count as, in nodes. Each copy decodes its own, so a small page could fill any heap. */
  weightOf(entry: FormattingElement): number {
    if (entry.weight < 0) {
      const attributes = listAttributes(this.source, entry.attributesStart);
      const characters = attributes.reduce((sum, { name, value }) => sum + name.length + value.length, 0);
      entry.weight = attributes.length + Math.floor(characters / CHARACTERS_A_NODE);
    }
    return entry.weight;
  }

  private unlink({ previous, next }: FormattingElement): void {
    if (previous !== null) previous.next = next;
    if (next !== null) next.previous = previous;
    else this.last = previous;
  }

  /** The Noah's Ark clause. Attributes are compared only once a name has more entries than twins are allowed. */
  private limitTwins(added: FormattingElement): void {
    const uncompared: FormattingElement[] = [];
    let entry: FormattingElement | null = added;
    for (; entry?.level === this.level && entry.twins === null; entry = entry.previousNamesake) uncompared.push(entry);

    this.twinsBySignature ??= new Map();
    if (this.twinsBySignature.size > this.sweepAt) {
      // Otherwise every signature that was ever seen would be kept.
      for (const [signature, twins] of this.twinsBySignature)
        if (twins.length === 0) this.twinsBySignature.delete(signature);
      this.sweepAt += this.twinsBySignature.size;
    }
    for (const entry of uncompared.reverse()) {
      const signature = this.signatureOf(entry);
      const twins = this.twinsBySignature.get(signature) ?? [];
      this.twinsBySignature.set(signature, twins);
      twins.push(entry);
      entry.twins = twins;
      if (twins.length > MOST_TWINS) this.remove(twins[0]);
    }
  }

  private signatureOf({ level, element, attributesStart }: FormattingElement): string {
    // No name holds a space and no value a NUL, so different attributes cannot spell the same signature.
    const attributes = listAttributes(this.source, attributesStart).map(({ name, value }) => `${name} ${value}`);
    return `${level} ${element.name.localName} ${attributes.sort().join("\0")}`;
  }
}
