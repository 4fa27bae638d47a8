import { addTo } from "../../css/remember.ts";
import type { HTMLElement } from "./html-element.ts";
import type { Node } from "./node.ts";
import { isElement } from "./node-type.ts";

/** Stands where a child was that has since been appended again. */
const GAP = {} as Node;

const waiting = new WeakMap<HTMLElement, Removals>();

/**
 * Removals from a long list of children, which wait until `childNodes` is next used. The first and last child and the
 * siblings can be read meanwhile, since those are what a loop that empties an element asks for.
 */
export class Removals {
  /** The children as they were before the first removal, and those appended since. */
  readonly nodes: Node[];
  private positions: Map<Node, number[]> | undefined;
  /** Then the list is settled, or gaps and removed nodes would pile up for ever. */
  appendsLeft: number;
  private readonly removed = new Set<Node>();
  /** Nothing is left outside these two indexes. */
  private first = 0;
  private last: number;

  static of(parent: HTMLElement): Removals | undefined {
    return waiting.get(parent);
  }

  constructor(parent: HTMLElement) {
    this.nodes = parent.childNodes.slice();
    this.last = this.nodes.length - 1;
    this.appendsLeft = this.nodes.length;
    const settle = (value: Node[]): Node[] => {
      waiting.delete(parent);
      Object.defineProperty(parent, "childNodes", { value, writable: true });
      return value;
    };
    waiting.set(parent, this);
    Object.defineProperty(parent, "childNodes", { get: () => settle(this.remaining()), set: settle });
  }

  add(child: Node): void {
    const { nodes, removed } = this;
    removed.add(child);
    while (this.first <= this.last && removed.has(nodes[this.first])) this.first++;
    while (this.first <= this.last && removed.has(nodes[this.last])) this.last--;
  }

  /** Moving each child to the end, as a sort does, removes and appends by turns. */
  append(child: Node): void {
    const { nodes, removed } = this;
    if (this.positions === undefined) {
      this.positions = new Map();
      for (const [index, node] of nodes.entries()) addTo(this.positions, node, index);
    }
    if (removed.delete(child)) {
      for (const old of this.positions.get(child)?.splice(0) ?? []) if (nodes[old] === child) nodes[old] = GAP;
      removed.add(GAP);
    }
    this.appendsLeft--;
    // All that lies past the last child has been removed, and would otherwise be stepped over again and again.
    nodes.length = this.last + 1;
    this.first = Math.min(this.first, nodes.length);
    this.last = nodes.length;
    addTo(this.positions, child, this.last);
    nodes.push(child);
  }

  /** The nearest child that is left, from an index of `nodes` on. */
  from(start: number, step: 1 | -1, elementsOnly: boolean): Node | undefined {
    const { nodes, first, last } = this;
    let index = step === 1 ? Math.max(start, first) : Math.min(start, last);
    for (; index >= first && index <= last; index += step) {
      if (!this.removed.has(nodes[index]) && (!elementsOnly || isElement(nodes[index]))) return nodes[index];
    }
    return undefined;
  }

  private remaining(): Node[] {
    const { nodes, removed } = this;
    const [only] = removed;
    // A loop that looks after every removal should not pay for a set as well.
    return nodes.filter(removed.size === 1 ? (node) => node !== only : (node) => !removed.has(node));
  }
}
