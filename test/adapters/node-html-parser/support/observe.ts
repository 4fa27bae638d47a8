// Reads all that can be read from a tree, as plain data.
import { type HTMLElement, type Node, outcome, words } from "./faces.ts";

export const PROPERTIES: string[] = words(`nodeType parentNode childNodes range rawText text textContent innerText
  rawTagName isWhitespace trimmedText trimmedRawText tagName localName isVoidElement id classNames attributes attrs
  rawAttributes rawAttrs structuredText structure innerHTML outerHTML children childElementCount firstChild lastChild
  firstElementChild lastElementChild nextSibling previousSibling nextElementSibling previousElementSibling classList`);

export const CLASS_LIST_PROPERTIES: string[] = words("length value");

export function nodesOf(root: Node): Node[] {
  const nodes: Node[] = [];
  for (const pending = [root]; pending.length > 0; ) {
    const node = pending.pop() as Node;
    nodes.push(node);
    for (const child of node.childNodes.toReversed()) pending.push(child);
  }
  return nodes;
}

export function elementsOf(root: Node): HTMLElement[] {
  return nodesOf(root).filter((node) => node.nodeType === 1) as HTMLElement[];
}

/** Turns values into plain data, in which a node of the tree is its number and any other node its markup. */
export function describerFor(root: Node): (value: unknown) => unknown {
  const numbers = new Map<unknown, number>(nodesOf(root).map((node, index) => [node, index]));
  return function describe(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, describe);
    if ("childNodes" in value) return `node ${numbers.get(value) ?? value}`;
    if ("toggle" in value) return CLASS_LIST_PROPERTIES.map((name) => Reflect.get(value, name));
    return { ...value };
  };
}

/** The real package's ranges can pass the end of the input, so they are cut off at `length`. */
export function observe(root: Node, length = Number.POSITIVE_INFINITY, properties = PROPERTIES): unknown[] {
  const describe = describerFor(root);
  const read = (node: Node, name: string): unknown =>
    name === "range" ? node.range.map((offset) => Math.min(offset, length)) : describe(Reflect.get(node, name));
  return nodesOf(root).map((node) =>
    Object.fromEntries(properties.map((name) => [name, outcome(() => read(node, name))])),
  );
}
