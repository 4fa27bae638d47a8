import { inherited } from "../build/inherited.ts";
import { getDatasetEntries, getDatasetValue, removeDatasetEntry, setDatasetEntries } from "./dataset.ts";
import { datasetAttribute } from "./names.ts";
import type { Entries } from "./search.ts";
import { type ElementFor, type MaybeTarget, requireElement, type Target } from "./target.ts";
import type { StoredValue } from "./values.ts";

/** An element's dataset, typed by `Shape`. It keeps no copy: every call goes to the element. */
export interface DatasetWrapper<Shape extends object, Wrapped extends Element = HTMLElement> {
  readonly element: Wrapped;
  get<Key extends keyof Shape & string>(key: Key): Shape[Key] | undefined;
  /** Every entry that the element has. */
  getAll(): Partial<Shape>;
  set<Key extends keyof Shape & string>(key: Key, value: Shape[Key]): this;
  /** Sets these entries, and leaves the others. */
  setAll(entries: Partial<Shape>): this;
  remove(key: keyof Shape & string): this;
  /** `data-row-id` for `rowId`. */
  attributeNameFor(key: keyof Shape & string): string;
}

/** Wraps an element's dataset, after setting the `initial` entries. A type argument gives the entries' shape. */
export function wrapDataset<Shape extends object = Record<string, StoredValue | null>, T extends Target = HTMLElement>(
  target: T | MaybeTarget,
  initial?: Partial<NoInfer<Shape>>,
): DatasetWrapper<Shape, ElementFor<T>> {
  const element = requireElement(target, "wrap the dataset");
  const wrapper: DatasetWrapper<Shape, ElementFor<T>> = {
    element: element as ElementFor<T>,
    get: <Key extends keyof Shape & string>(key: Key) => getDatasetValue(element, key) as Shape[Key] | undefined,
    getAll: () => getDatasetEntries(element, Object.keys(inherited(element, "dataset"))) as Partial<Shape>,
    set: (key, value) => wrapper.setAll({ [key]: value } as object),
    setAll(entries) {
      setDatasetEntries(element, entries as Entries);
      return wrapper;
    },
    remove(key) {
      removeDatasetEntry(element, key);
      return wrapper;
    },
    attributeNameFor: datasetAttribute,
  };
  return wrapper.setAll(initial ?? {});
}
