import { type DomElement, type DomNode, type DomParent, hostOf, isElement, isText } from "./dom.ts";
import { addTo, memoized } from "./remember.ts";

interface Slotting {
  readonly slotOf: Map<DomNode, DomElement>;
  readonly assignedTo: Map<DomElement, DomNode[]>;
}

function childrenOf(parent: DomNode): DomNode[] {
  const children: DomNode[] = [];
  for (let child = parent.firstChild; child !== null; child = child.nextSibling) children.push(child);
  return children;
}

/**
 * The tree as it is rendered, through open shadow roots and their slots. It remembers what it has worked out, so each
 * call makes its own. https://drafts.csswg.org/css-scoping-1/#flat-tree
 */
export class FlatTree {
  readonly #slottingOf = memoized(assignSlots);
  readonly #roots = new Map<DomNode, DomParent>();

  /** The document, shadow root, fragment or detached element at the top of a node's own tree. */
  rootOf(node: DomNode): DomParent {
    const passed: DomNode[] = [];
    let top = node;
    for (; top.parentNode !== null && !this.#roots.has(top); top = top.parentNode) passed.push(top);
    const root = this.#roots.get(top) ?? (top as DomParent);
    for (const each of passed) this.#roots.set(each, root);
    return root;
  }

  /** The slot that a child of a shadow host is shown in, if any. */
  slotOf(node: DomNode): DomElement | null {
    const parent = node.parentNode as DomElement | null;
    return (parent?.shadowRoot && this.#slottingOf(parent).slotOf.get(node)) ?? null;
  }

  /** The element that a node inherits from: its slot, its parent, or the host of its shadow root. */
  parentOf(node: DomNode): DomElement | null {
    const parent = node.parentNode;
    return parent && (this.slotOf(node) ?? (isElement(parent) ? parent : hostOf(parent)));
  }

  /** Whether a node is left out: a host's child that no slot takes, or the fallback of a slot that is filled. */
  isLeftOut(node: DomNode): boolean {
    const parent = node.parentNode as DomElement | null;
    return parent?.shadowRoot ? this.slotOf(node) === null : parent !== null && this.#assignedTo(parent) !== undefined;
  }

  childrenOf(parent: DomNode): DomNode[] {
    return this.#assignedTo(parent) ?? childrenOf((parent as DomElement).shadowRoot ?? parent);
  }

  #assignedTo(slot: DomNode): DomNode[] | undefined {
    const host = (slot as DomElement).localName === "slot" ? hostOf(this.rootOf(slot)) : null;
    return host?.shadowRoot ? this.#slottingOf(host).assignedTo.get(slot as DomElement) : undefined;
  }
}

function assignSlots(host: DomElement): Slotting {
  const slotting: Slotting = { slotOf: new Map(), assignedTo: new Map() };
  const slots: (DomElement & { assignedNodes?(): DomNode[] })[] = Array.from(
    host.shadowRoot?.querySelectorAll("slot") ?? [],
  );
  const byName = new Map<string, DomNode[]>();
  for (const child of childrenOf(host)) {
    const name = isElement(child) ? (child.getAttribute("slot") ?? "") : isText(child) ? "" : null;
    if (name !== null) addTo(byName, name, child);
  }
  for (const slot of slots) {
    const name = slot.getAttribute("name") ?? "";
    // A DOM that can assign slots by hand knows better than their names do.
    const nodes = slot.assignedNodes?.() ?? byName.get(name) ?? [];
    byName.delete(name);
    if (nodes.length > 0) slotting.assignedTo.set(slot, nodes);
    for (const node of nodes) slotting.slotOf.set(node, slot);
  }
  return slotting;
}
