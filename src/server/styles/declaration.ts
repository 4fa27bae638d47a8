import { toIndex } from "../../html/indexed.ts";
import { textOf } from "../elements/reflect.ts";
import { Block, type Declared } from "./block.ts";
import { PROPERTY_NAMES, propertyNamed } from "./properties.ts";

/** Where a style's declarations are kept: an attribute, a rule or the cascade. */
export interface Store {
  read(): Block;
  write(block: Block): void;
  /** For a store that can find one property without listing them all. */
  find?(property: string): Declared | undefined;
}

/** https://drafts.csswg.org/cssom/#the-cssstyledeclaration-interface */
export class CSSStyleDeclaration {
  readonly [index: number]: string;
  readonly #store: Store;
  readonly #rule: object | null;

  constructor(store: Store, rule: object | null = null) {
    if (!store) throw new TypeError("Illegal constructor");
    this.#store = store;
    this.#rule = rule;
  }

  get parentRule(): object | null {
    return this.#rule;
  }

  get cssText(): string {
    return this.#store.find ? "" : this.#store.read().toString();
  }

  set cssText(text: string) {
    this.#store.write(Block.parse(textOf(text)));
  }

  get length(): number {
    return this.#store.read().entries.size;
  }

  item(index: number): string {
    return [...this][index] ?? "";
  }

  getPropertyValue(name: string): string {
    return this.#find(name)?.value ?? "";
  }

  getPropertyPriority(name: string): string {
    return this.#find(name)?.isImportant ? "important" : "";
  }

  setProperty(name: string, value: string | null, priority: string | null = ""): void {
    const property = propertyNamed(String(name));
    const text = textOf(value);
    if (!property || !/^(important)?$/i.test(textOf(priority))) return;
    const block = this.#store.read();
    const hasChanged = text === "" ? block.remove(property) : block.set(property, text, Boolean(priority));
    if (hasChanged || this.#store.find) this.#store.write(block);
  }

  removeProperty(name: string): string {
    const old = this.getPropertyValue(name);
    this.setProperty(name, "");
    return old;
  }

  [Symbol.iterator](): IterableIterator<string> {
    return [...this.#store.read().entries.keys()].values();
  }

  get [Symbol.toStringTag](): string {
    return "CSSStyleDeclaration";
  }

  #find(name: string): Declared | undefined {
    const property = propertyNamed(String(name));
    if (!property) return undefined;
    return this.#store.find ? this.#store.find(property) : this.#store.read().get(property);
  }
}

for (const property of PROPERTY_NAMES) {
  const camelCase = property.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
  const names = [property, camelCase, camelCase.replace(/^Webkit/, "webkit")];
  const accessors = {
    get(this: CSSStyleDeclaration): string {
      return this.getPropertyValue(property);
    },
    set(this: CSSStyleDeclaration, value: string): void {
      this.setProperty(property, value);
    },
    configurable: true,
  };
  for (const name of new Set(property === "float" ? [property, "cssFloat"] : names)) {
    Object.defineProperty(CSSStyleDeclaration.prototype, name, accessors);
  }
}

// Only a proxy can answer `style[0]`. At the far end of the chain, it costs the other members nothing.
Object.setPrototypeOf(
  CSSStyleDeclaration.prototype,
  new Proxy(
    {},
    {
      get(target, key, style) {
        const index = typeof key === "string" ? toIndex(key) : -1;
        return index < 0 ? Reflect.get(target, key, style) : style.item(index) || undefined;
      },
    },
  ),
);
