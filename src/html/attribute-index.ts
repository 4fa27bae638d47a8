// Finds an attribute by name among thousands, where a scan for each of them would be quadratic.
import { addTo } from "../css/remember.ts";
import type { Attr } from "./attr.ts";

/** Up to this many attributes, a scan is quicker. */
export const FEW_ATTRIBUTES = 64;

interface Index {
  /** Several share a local name only in different namespaces. Each list is in the element's order. */
  readonly byLocalName: Map<string, Attr[]>;
  /** How many of the element's attributes are in it. The rest have been appended since. */
  count: number;
}

const indexes = new WeakMap<readonly Attr[], Index>();

/** The same for a qualified name and for its local name, with a namespace or without. */
function keyOf(name: string): string {
  return name.slice(name.lastIndexOf(":") + 1);
}

/** The few among an element's `attributes` that may have a qualified or a local name. */
export function attributesLike(attributes: readonly Attr[], name: string): readonly Attr[] {
  const index = indexes.get(attributes) ?? { byLocalName: new Map<string, Attr[]>(), count: 0 };
  indexes.set(attributes, index);
  for (; index.count < attributes.length; index.count++) {
    const attribute = attributes[index.count];
    addTo(index.byLocalName, keyOf(attribute.name), attribute);
  }
  return index.byLocalName.get(keyOf(name)) ?? [];
}

/** To be called when `old` has left the list, or given its place to `replacement`, which has the same local name. */
export function unindex(attributes: readonly Attr[], old: Attr, replacement?: Attr): void {
  const index = indexes.get(attributes);
  const namesakes = index?.byLocalName.get(keyOf(old.name));
  const position = namesakes?.indexOf(old) ?? -1;
  if (!index || !namesakes || position === -1) return;
  if (replacement) namesakes[position] = replacement;
  else {
    if (namesakes.length === 1) index.byLocalName.delete(keyOf(old.name));
    else namesakes.splice(position, 1);
    index.count--;
  }
}
