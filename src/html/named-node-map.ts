import type { Attr } from "./attr.ts";
import { findAttribute, findAttributeNS, OWNER, setAttributeNode, takeAttribute } from "./attributes.ts";
import type { Element } from "./element.ts";
import { IndexedList, toIndex } from "./indexed.ts";

/**
 * An element's attributes, live. https://dom.spec.whatwg.org/#interface-namednodemap
 *
 * Whoever reads a whole page asks for one of these on every element, and a proxy would take a quarter of that time.
 * So it is an array with this prototype, which is refilled when the attributes change.
 */
export abstract class NamedNodeMap extends IndexedList<Attr> {
  /** @internal */
  get $$element(): Element {
    return (this.length > 0 ? this[0].$$element : Reflect.get(this, OWNER)) as Element;
  }

  item(index: number): Attr | null {
    return this.$$element.$$attributeList[index >>> 0] ?? null;
  }

  override [Symbol.iterator](): IterableIterator<Attr> {
    return this.$$element.$$attributeList.values();
  }

  getNamedItem(name: string): Attr | null {
    return findAttribute(this.$$element, name);
  }

  getNamedItemNS(namespace: string | null, localName: string): Attr | null {
    return findAttributeNS(this.$$element, namespace, localName);
  }

  setNamedItem(attribute: Attr): Attr | null {
    return setAttributeNode(this.$$element, attribute);
  }

  setNamedItemNS(attribute: Attr): Attr | null {
    return setAttributeNode(this.$$element, attribute);
  }

  removeNamedItem(name: string): Attr {
    return takeAttribute(this.$$element, this.getNamedItem(name), name);
  }

  removeNamedItemNS(namespace: string | null, localName: string): Attr {
    return takeAttribute(this.$$element, this.getNamedItemNS(namespace, localName), localName);
  }

  static {
    // For `attributes.href`. Indexes in range and the members above never get this far.
    const byName = new Proxy(Object.create(IndexedList.prototype), {
      get(members, key, map: NamedNodeMap) {
        const isName = typeof key === "string" && !(key in members) && toIndex(key) < 0 && Array.isArray(map);
        if (!isName) return Reflect.get(members, key, map);
        return map.$$element.$$attributeList.find(({ name }) => name === key);
      },
    });
    Object.setPrototypeOf(NamedNodeMap.prototype, byName);
  }
}

export function createNamedNodeMap(element: Element): NamedNodeMap {
  const map: Attr[] & { [OWNER]?: Element } = element.$$attributeList.slice();
  if (map.length === 0) map[OWNER] = element;
  return Object.setPrototypeOf(map, NamedNodeMap.prototype);
}
