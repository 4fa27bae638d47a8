import { Char } from "../parser/chars.ts";
import { INSPECT, type Inspect } from "./inspect.ts";

/** The position that a property key stands for, or -1. */
export function toIndex(key: string): number {
  const first = key.charCodeAt(0);
  if (!(first >= Char.Zero && first <= Char.Nine)) return -1;
  const index = Number(key);
  return Number.isInteger(index) && (first !== Char.Zero || key.length === 1) ? index : -1;
}

/** The item that a key stands for: by position or, where the list has no such member, by name. */
function itemFor(list: IndexedList<unknown>, key: string | symbol): unknown {
  if (typeof key !== "string") return undefined;
  const index = toIndex(key);
  return (index >= 0 ? list.item(index) : list.$$namedItem(key)) ?? undefined;
}

const HANDLER: ProxyHandler<IndexedList<unknown>> = {
  get(list, key) {
    if (key === "length") return list.length;
    if (key === "$$list") return list;
    if (typeof key === "string" && (toIndex(key) >= 0 || !(key in list))) return itemFor(list, key);
    return list[key as keyof typeof list];
  },
  set: (list, key, value) => (typeof key !== "string" || toIndex(key) < 0) && Reflect.set(list, key, value),
  has: (list, key) => key in list || itemFor(list, key) !== undefined,
  ownKeys: (list) => Array.from({ length: list.length }, (_, index) => String(index)),
  getOwnPropertyDescriptor(list, key) {
    const value = typeof key === "string" && toIndex(key) >= 0 ? itemFor(list, key) : undefined;
    return value === undefined ? undefined : { value, enumerable: true, configurable: true, writable: false };
  },
};

/** Lets `list[0]` work. Only a proxy can answer that for a list that changes under its reader. */
export function indexed<List extends IndexedList<unknown>>(list: List): List {
  return new Proxy(list, HANDLER) as List;
}

/** Goes by position, as the standard's iterators do, so it sees changes made on the way. */
class ListIterator<Item> implements IterableIterator<Item> {
  private readonly list: IndexedList<Item>;
  private index = 0;

  constructor(list: IndexedList<Item>) {
    this.list = list;
  }

  next(): IteratorResult<Item, undefined> {
    const value = this.list.item(this.index++);
    // One literal with one shape, which V8 can then avoid making at all.
    return { value: value ?? undefined, done: value === null } as IteratorResult<Item, undefined>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** What the DOM's live lists share. */
export abstract class IndexedList<Item> implements Iterable<Item> {
  readonly [index: number]: Item;

  abstract get length(): number;
  abstract item(index: number): Item | null;

  /** @internal The list behind the proxy, which is much quicker to read. */
  get $$list(): this {
    return this;
  }

  /** @internal */
  $$namedItem(_name: string): Item | null {
    return null;
  }

  [Symbol.iterator](): IterableIterator<Item> {
    return new ListIterator(this.$$list);
  }

  values(): IterableIterator<Item> {
    return this[Symbol.iterator]();
  }

  *keys(): IterableIterator<number> {
    for (let index = 0; index < this.length; index++) yield index;
  }

  *entries(): IterableIterator<[number, Item]> {
    for (const index of this.keys()) yield [index, this[index]];
  }

  forEach(callback: (item: Item, index: number, list: this) => void, thisArgument?: unknown): void {
    const list = this.$$list;
    for (let index = 0, length = list.length; index < length; index++) {
      const item = list.item(index);
      if (item !== null) callback.call(thisArgument, item, index, this);
    }
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /** @internal */
  [INSPECT](depth: number | null, options: object, inspect: Inspect): string {
    return `${this.constructor.name}(${this.length}) ${inspect([...this], { ...options, depth })}`;
  }
}
