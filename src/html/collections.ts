import { splitTokens } from "../css/ascii.ts";
import { asciiLowerCase } from "../parser/chars.ts";
import { HTML_NAMESPACE } from "../parser/namespaces.ts";
import { whileUnchanged } from "./changes.ts";
import { ChildCursor } from "./child-cursor.ts";
import type { Element } from "./element.ts";
import { extrasOf } from "./extras.ts";
import { IndexedList, indexed } from "./indexed.ts";
import type { Node } from "./node.ts";
import { type ChildNode, isElement } from "./node-type.ts";
import { filterDescendants } from "./walk.ts";

/** Where a live list gets its items. */
export interface ItemSource<Item> {
  readonly length: number;
  item(index: number): Item | null;
}

abstract class LiveList<Item> extends IndexedList<Item> {
  private readonly $$items: ItemSource<Item>;

  constructor(items: ItemSource<Item>) {
    super();
    this.$$items = items;
  }

  get length(): number {
    return this.$$items.length;
  }

  item(index: number): Item | null {
    return this.$$items.item(index >>> 0);
  }
}

/** A live list of nodes. https://dom.spec.whatwg.org/#interface-nodelist */
export class NodeList<Item extends Node = ChildNode> extends LiveList<Item> {}

/** A live list of elements. https://dom.spec.whatwg.org/#interface-htmlcollection */
export class HTMLCollection extends LiveList<Element> {
  /** The first element with this `id` or `name`. */
  namedItem(name: string): Element | null {
    if (name === "") return null;
    for (const element of this) {
      if (element.id === name) return element;
      if (element.namespaceURI === HTML_NAMESPACE && element.getAttribute("name") === name) return element;
    }
    return null;
  }

  /** @internal */
  override $$namedItem(name: string): Element | null {
    return this.namedItem(name);
  }
}

/** What `querySelectorAll` returns: a real array, with a `NodeList`'s `item`. */
export type ElementList<Item extends Element = Element> = Item[] & { item(index: number): Item | null };

const ITEM: PropertyDescriptor = {
  value(this: Element[], index: number): Element | null {
    return this[index >>> 0] ?? null;
  },
};

export function asElementList<Item extends Element>(elements: Element[]): ElementList<Item> {
  return Object.defineProperty(elements, "item", ITEM) as ElementList<Item>;
}

const NO_NODES = /* @__PURE__ */ indexed(new NodeList<ChildNode>({ length: 0, item: () => null }));

const isChild = (_node: Node): _node is ChildNode => true;

export function childNodesOf(node: Node): NodeList {
  if (!("firstElementChild" in node)) return NO_NODES;
  const extras = extrasOf(node);
  extras.nodeCursor ??= new ChildCursor(node, isChild);
  extras.childNodes ??= indexed(new NodeList(extras.nodeCursor));
  return extras.childNodes;
}

export function childElementsOf(node: Node): HTMLCollection {
  const extras = extrasOf(node);
  extras.elementCursor ??= new ChildCursor(node, isElement);
  extras.children ??= indexed(new HTMLCollection(extras.elementCursor));
  return extras.children;
}

type Accepts = (element: Element) => boolean;

/** The descendants that pass a test, which may read one attribute. */
export function liveDescendants(root: Node, accepts: Accepts, attribute: string | null): ItemSource<Element> {
  const current = whileUnchanged(root, attribute, () => filterDescendants(root, accepts));
  return {
    get length() {
      return current().length;
    },
    item: (index) => current()[index] ?? null,
  };
}

const MOST_KEPT_COLLECTIONS = 16;

/** Asking again under the same `key` gives the same list, so that a loop that asks at every step stays linear. */
export function collect(root: Node, key: string, accepts: Accepts, attribute: string | null = null): HTMLCollection {
  const extras = extrasOf(root);
  if (extras.collections === null || extras.collections.size > MOST_KEPT_COLLECTIONS) extras.collections = new Map();
  const collection =
    extras.collections.get(key) ?? indexed(new HTMLCollection(liveDescendants(root, accepts, attribute)));
  extras.collections.set(key, collection);
  return collection;
}

/** https://dom.spec.whatwg.org/#concept-getelementsbytagname */
export function collectByTagName(root: Node, name: string): HTMLCollection {
  const lowerCase = asciiLowerCase(name);
  return collect(
    root,
    `tag ${name}`,
    ({ $$name }) => name === "*" || $$name.qualifiedName === ($$name.namespace === HTML_NAMESPACE ? lowerCase : name),
  );
}

/** https://dom.spec.whatwg.org/#concept-getelementsbytagnamens */
export function collectByTagNameNS(root: Node, namespace: string | null, localName: string): HTMLCollection {
  return collect(
    root,
    JSON.stringify([namespace, localName]),
    ({ $$name }) =>
      (namespace === "*" || $$name.namespace === (namespace || null)) &&
      (localName === "*" || $$name.localName === localName),
  );
}

/** https://dom.spec.whatwg.org/#concept-getelementsbyclassname */
export function collectByClassName(root: Node, names: string): HTMLCollection {
  const classesIn = (text: string): string[] =>
    splitTokens(root.$$origin.document.$$quirks ? asciiLowerCase(text) : text);
  const wanted = classesIn(names);
  const hasAll: Accepts = (element) => {
    const classes = classesIn(element.className);
    return wanted.length > 0 && wanted.every((name) => classes.includes(name));
  };
  return collect(root, `class ${names}`, hasAll, "class");
}
