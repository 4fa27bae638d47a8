import type { WindowHooks } from "../hooks.ts";

/** Items are reached through the methods, not as properties. */
class Storage {
  readonly #items = new Map<string, string>();

  get length(): number {
    return this.#items.size;
  }

  key(index: number): string | null {
    return [...this.#items.keys()][index] ?? null;
  }

  getItem(key: string): string | null {
    return this.#items.get(String(key)) ?? null;
  }

  setItem(key: string, value: string): void {
    this.#items.set(String(key), String(value));
  }

  removeItem(key: string): void {
    this.#items.delete(String(key));
  }

  clear(): void {
    this.#items.clear();
  }
}

/** A window's `localStorage` or `sessionStorage`. Each render starts with an empty one, so none sees another's items. */
export function storageProperty(hooks: WindowHooks): PropertyDescriptor {
  const byDocument = new WeakMap<object, Storage>();
  const get = (): Storage => {
    const storage = byDocument.get(hooks.currentDocument) ?? new Storage();
    byDocument.set(hooks.currentDocument, storage);
    return storage;
  };
  return { get, configurable: true };
}
