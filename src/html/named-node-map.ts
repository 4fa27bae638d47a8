import type { Attr } from "./attr.ts";
import { findAttribute, findAttributeNS, setAttributeNode, takeAttribute } from "./attributes.ts";
import type { Element } from "./element.ts";
import { IndexedList } from "./indexed.ts";

/** An element's attributes, live. https://dom.spec.whatwg.org/#interface-namednodemap */
export class NamedNodeMap extends IndexedList<Attr> {
  private readonly $element: Element;

  constructor(element: Element) {
    super();
    this.$element = element;
  }

  get length(): number {
    return this.$element.$attributeList.length;
  }

  item(index: number): Attr | null {
    return this.$element.$attributeList[index >>> 0] ?? null;
  }

  override [Symbol.iterator](): IterableIterator<Attr> {
    return this.$element.$attributeList.values();
  }

  /** @internal */
  override $namedItem(name: string): Attr | null {
    const attribute = this.getNamedItem(name);
    return attribute?.name === name ? attribute : null;
  }

  getNamedItem(name: string): Attr | null {
    return findAttribute(this.$element, name);
  }

  getNamedItemNS(namespace: string | null, localName: string): Attr | null {
    return findAttributeNS(this.$element, namespace, localName);
  }

  setNamedItem(attribute: Attr): Attr | null {
    return setAttributeNode(this.$element, attribute);
  }

  setNamedItemNS(attribute: Attr): Attr | null {
    return setAttributeNode(this.$element, attribute);
  }

  removeNamedItem(name: string): Attr {
    return takeAttribute(this.$element, this.getNamedItem(name), name);
  }

  removeNamedItemNS(namespace: string | null, localName: string): Attr {
    return takeAttribute(this.$element, this.getNamedItemNS(namespace, localName), localName);
  }
}
