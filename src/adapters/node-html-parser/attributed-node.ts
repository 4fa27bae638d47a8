import {
  type Attributes,
  decodeAll,
  decodeValue,
  findValue,
  type RawAttributes,
  readDecodedAttributes,
  readRawAttributes,
  spellingIn,
  valueIn,
  writeAttributes,
} from "./attributes.ts";
import { ClassList } from "./class-list.ts";
import { defer } from "./deferred.ts";
import type { HTMLElement } from "./html-element.ts";
import { Node } from "./node.ts";

/** The `id` and `class` of an element made by hand. */
export interface KeyAttributes {
  id?: string;
  class?: string;
}

/** Not `null`, which a program may assign to `id` and read back. */
const NOT_READ = Symbol("not read");

/** What has been read from an element's attributes. Users may change these objects, and expect that to last. */
class Readings {
  raw: RawAttributes | null = null;
  decoded: Attributes | null = null;
  id: string | typeof NOT_READ = NOT_READ;
  classList: ClassList | null = null;
  /** How `raw` spells each lower-case name, once there are too many to search at each change. */
  spellings: Map<string, string> | null = null;
}

/** Which readings were asked for, while they could be answered straight from the source. */
const enum Asked {
  Nothing = 0,
  Raw = 1,
  Decoded = 2,
}

/** Up to this many characters, scanning the attributes again for each question is cheaper than keeping objects. */
const SHORT_MARKUP = 1024;

/** Past this many attributes, a change no longer goes through them all. */
const MANY_ATTRIBUTES = 64;

/** A name that needs no change of case, and that no object treats specially. */
const PLAIN_NAME = /^[a-z][a-z\d:-]*$/;

/** The half of `HTMLElement` that is about attributes. */
export abstract class AttributedNode extends Node {
  /** The attributes as written. */
  declare rawAttrs: string;
  /** The white space between the tag's name and `rawAttrs`. */
  #separator = " ";
  /** The attributes that `id` and `classList` start from, whatever `rawAttrs` is later set to. */
  #parsed = "";
  #readings: Readings | Asked = Asked.Nothing;

  constructor(keyAttrs: KeyAttributes, rawAttrs: string, parentNode: HTMLElement | null, range?: [number, number]) {
    super(parentNode, range);
    this.rawAttrs = rawAttrs || "";
    if (keyAttrs.id || keyAttrs.class) this.#takeKeyAttributes(keyAttrs);
  }

  #takeKeyAttributes({ id, class: classes }: KeyAttributes): void {
    this.#read.id = id || "";
    this.classList.$reset(classes || "");
    this.rawAttrs ||= [id && `id="${id}"`, classes && `class="${this.classList}"`].filter(Boolean).join(" ");
  }

  get #read(): Readings {
    const asked = this.#readings;
    if (typeof asked !== "number") return asked;
    const readings = new Readings();
    // A reading dates from the first question: what `rawAttrs` was set to since then does not show in it.
    if (asked !== Asked.Nothing) readings.raw = readRawAttributes(this.#parsed);
    if (readings.raw && asked & Asked.Decoded) readings.decoded = decodeAll(readings.raw, true);
    this.#readings = readings;
    return readings;
  }

  /** Whether the source can answer a question. If so, this notes that it was asked. */
  #asksSource(question: Asked): boolean {
    if (typeof this.#readings !== "number" || this.rawAttrs !== this.#parsed) return false;
    this.#readings |= question;
    return true;
  }

  #parsedValue(name: string): string {
    // A separator that is not HTML's white space counts as part of the first name.
    return findValue(this.#separator === " " ? this.#parsed : this.#separator + this.#parsed, name) ?? "";
  }

  /** @internal */
  $markParsed(separator: string): void {
    this.#separator = separator;
    this.#parsed = this.rawAttrs;
  }

  /** @internal What follows the name in the start tag. */
  get $attributeMarkup(): string {
    return this.rawAttrs ? this.#separator + this.rawAttrs : "";
  }

  /** @internal Writes all attributes anew, with double quotes and single spaces. */
  $rewriteAttributes(markup: string = writeAttributes(this.rawAttributes)): void {
    this.#separator = " ";
    this.rawAttrs = markup;
  }

  /** @internal Like `$rewriteAttributes`, after which an empty value reads as none. */
  $tidyAttributes(): void {
    if (this.rawAttrs === "" && this.#readings === Asked.Nothing) {
      this.#separator = " ";
      return;
    }
    this.$rewriteAttributes();
    Object.assign(this.#read, { raw: null, spellings: null });
  }

  get id(): string {
    if (typeof this.#readings === "number") return this.#parsedValue("id");
    if (this.#read.id === NOT_READ) this.#read.id = this.#parsedValue("id");
    return this.#read.id;
  }

  set id(id: string) {
    this.setAttribute("id", id);
  }

  get classList(): ClassList {
    this.#read.classList ??= new ClassList(this.#parsedValue("class"), (text) => this.setAttribute("class", text));
    return this.#read.classList;
  }

  set classList(classList: ClassList) {
    this.#read.classList = classList;
  }

  get classNames(): string {
    return this.classList.toString();
  }

  /** Values as written, by name as written. */
  get rawAttributes(): RawAttributes {
    this.#read.raw ??= readRawAttributes(this.rawAttrs);
    return this.#read.raw;
  }

  /** Decoded values, by name in lower case. */
  get attrs(): Attributes {
    this.#read.decoded ??= decodeAll(this.rawAttributes, true);
    return this.#read.decoded;
  }

  /** A copy of the decoded values, by name as written. */
  get attributes(): Record<string, string> {
    return this.#asksSource(Asked.Raw) ? readDecodedAttributes(this.#parsed) : decodeAll(this.rawAttributes, false);
  }

  hasAttribute(name: string): boolean {
    if (typeof this.#readings === "number") return this.getAttribute(name) !== undefined;
    return Object.hasOwn(this.attrs, name.toLowerCase());
  }

  getAttribute(name: string): string | undefined {
    if (this.#parsed.length <= SHORT_MARKUP && PLAIN_NAME.test(name) && this.#asksSource(Asked.Decoded)) {
      return findValue(this.#parsed, name);
    }
    const { attrs } = this;
    const key = name.toLowerCase();
    return Object.hasOwn(attrs, key) ? attrs[key] : undefined;
  }

  /** The value is markup: only `"` is escaped. */
  setAttribute(name: string, value: string): this;
  setAttribute(name: string, ...given: string[]): this {
    if (given.length === 0) throw new Error(`setAttribute("${name}") needs a value. For none, pass "".`);
    const [value] = given;
    const key = name.toLowerCase();
    const { rawAttributes } = this;
    const { spellings } = this.#read;
    const spelling = (spellings ? spellings.get(key) : spellingIn(rawAttributes, key)) ?? name;
    rawAttributes[spelling] = String(value);
    spellings?.set(key, spelling);
    if (this.#read.decoded) this.#read.decoded[key] = decodeValue(String(value));
    this.#afterChange(key, value);
    return this;
  }

  removeAttribute(name: string): this {
    const key = name.toLowerCase();
    const { rawAttributes } = this;
    const { spellings } = this.#read;
    for (const each of spellings ? [spellings.get(key) ?? key] : Object.keys(rawAttributes)) {
      if (each.toLowerCase() === key) delete rawAttributes[each];
    }
    spellings?.delete(key);
    delete this.#read.decoded?.[key];
    this.#afterChange(key, "");
    return this;
  }

  /** Replaces all attributes. */
  setAttributes(attributes: Attributes): this {
    this.$rewriteAttributes(writeAttributes(attributes, (value) => value === "null" || value === '""'));
    const idSpelling = spellingIn(attributes, "id");
    const id = idSpelling ? attributes[idSpelling] : "";
    Object.assign(this.#read, { raw: null, decoded: null, spellings: null, id });
    this.classList.$reset(valueIn(this.rawAttributes, "class"));
    return this;
  }

  #afterChange(key: string, value: string): void {
    const { rawAttributes } = this;
    if (this.#read.spellings) defer(this, "rawAttrs", () => writeAttributes(rawAttributes));
    else {
      this.$rewriteAttributes();
      const names = Object.keys(rawAttributes);
      if (names.length > MANY_ATTRIBUTES)
        this.#read.spellings = new Map(names.map((name) => [name.toLowerCase(), name]));
    }
    if (key === "id") this.#read.id = value;
    if (key === "class") this.classList.$reset(valueIn(this.rawAttributes, "class"));
  }
}
