import { unescaped, withoutComments } from "../../css/cascade/syntax.ts";
import { cssIdentifier } from "../../css/escape.ts";
import { isCustom, longhandsOf, propertyNamed } from "./properties.ts";
import { join, shorthandOf, split } from "./shorthands.ts";
import { type Statement, statementsOf } from "./statements.ts";
import { writeValue } from "./values.ts";

export interface Declared {
  readonly value: string;
  readonly isImportant: boolean;
}

const IMPORTANT = /!\s*important$/i;
const NAME = /^(?:[-\w\x80-\uffff]|\\[\da-f]{1,6}\s?|\\.)+/i;

const setBy = (property: string): readonly string[] => longhandsOf(property) ?? [property];

function overlap(one: string, other: string): boolean {
  return setBy(one).some((longhand) => setBy(other).includes(longhand));
}

/** A list of declarations, in order. https://drafts.csswg.org/cssom/#css-declaration-blocks */
export class Block {
  readonly entries: Map<string, Declared> = new Map();

  static parse(text: string): Block {
    return Block.of(statementsOf(text));
  }

  /** Chromium keeps the last of each property, and puts the important ones after the rest. */
  static of(statements: Statement[]): Block {
    const block = new Block();
    const important: [string, string][] = [];
    for (const { head, body } of statements) {
      const name = body === undefined ? (NAME.exec(head)?.[0] ?? "") : "";
      const property = propertyNamed(unescaped(name));
      const colon = head.indexOf(":", name.length);
      if (!property || colon < 0 || withoutComments(head.slice(name.length, colon))) continue;
      const value = head.slice(colon + 1);
      const bare = value.includes("!") ? withoutComments(value) : "";
      if (IMPORTANT.test(bare)) important.push([property, bare.replace(IMPORTANT, "")]);
      else block.set(property, value, false, true);
    }
    for (const [property, value] of important) block.set(property, value, true, true);
    return block;
  }

  get(property: string): Declared | undefined {
    const own = this.entries.get(property);
    const longhands = longhandsOf(property);
    if (own || !longhands || shorthandOf(longhands[0]) !== property) return own;
    const parts = longhands.flatMap((longhand) => this.entries.get(longhand) ?? []);
    if (parts.length < longhands.length || parts.some((part) => part.isImportant !== parts[0].isImportant))
      return undefined;
    const value = join(
      property,
      parts.map((part) => part.value),
    );
    return value === undefined ? undefined : { value, isImportant: parts[0].isImportant };
  }

  /** Returns whether anything changed. A property keeps its place unless it `goesLast`. */
  set(property: string, given: string, isImportant: boolean, goesLast = false): boolean {
    const value = writeValue(property, given);
    const values = value === undefined ? undefined : split(property, value);
    if (value === undefined || values === undefined) return false;
    const longhands = longhandsOf(property);
    let hasChanged = false;
    if (longhands) hasChanged = this.#removeWithin(property, values ? longhands : [property]);
    for (const [index, name] of (values && longhands ? longhands : [property]).entries()) {
      const old = this.entries.get(name);
      const declared = { value: values?.[index] ?? value, isImportant };
      const moves = old !== undefined && (goesLast || this.#isOverridden(name));
      if (moves) this.entries.delete(name);
      hasChanged ||= moves || old?.value !== declared.value || old.isImportant !== isImportant;
      this.entries.set(name, declared);
    }
    return hasChanged;
  }

  /** Returns whether anything changed. */
  remove(property: string): boolean {
    return longhandsOf(property) ? this.#removeWithin(property, []) : this.entries.delete(property);
  }

  /** https://drafts.csswg.org/cssom/#serialize-a-css-declaration-block */
  toString(): string {
    const written = new Map<string, string>();
    for (const [longhand, own] of this.entries) {
      const shorthand = shorthandOf(longhand);
      if (shorthand && !this.entries.has(shorthand) && written.has(shorthand)) continue;
      const canJoin = shorthand && !this.entries.has(shorthand) && !this.#isOverridden(longhand, shorthand);
      const joined = canJoin ? this.get(shorthand) : undefined;
      const name = joined ? (shorthand as string) : longhand;
      const { value, isImportant } = joined ?? own;
      written.set(name, `${isCustom(name) ? cssIdentifier(name) : name}: ${value}${isImportant ? " !important" : ""};`);
    }
    return [...written.values()].join(" ");
  }

  /** Whether a whole shorthand that comes after `name` sets any of what `property` does. */
  #isOverridden(name: string, property = name): boolean {
    let isAfter = false;
    for (const other of isCustom(name) ? [] : this.entries.keys()) {
      if (isAfter && longhandsOf(other) && overlap(property, other)) return true;
      isAfter ||= other === name;
    }
    return false;
  }

  /** Removes all that a shorthand would wholly replace. */
  #removeWithin(shorthand: string, spared: readonly string[]): boolean {
    const { size } = this.entries;
    const covered = setBy(shorthand);
    for (const name of this.entries.keys()) {
      if (!spared.includes(name) && setBy(name).every((each) => covered.includes(each))) this.entries.delete(name);
    }
    return this.entries.size < size;
  }
}
