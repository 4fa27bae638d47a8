import { type ElementName, KNOWN_NAME_COUNT } from "./element-name.ts";
import type { FormattingElement } from "./formatting-elements.ts";
import type { SinkNode } from "./sink.ts";
import { Kind, type Tag } from "./tags.ts";

/** An entry of the stack. "Outer" is towards the root and "inner" towards the current node. */
export interface OpenElement {
  node: SinkNode;
  /** Where children go: `node` itself, or a template's content. */
  container: SinkNode;
  readonly name: ElementName;
  /** Bits of `Kind`: the name's, and any that its attributes add. */
  kinds: number;
  /** Grows inwards, perhaps with gaps. `CLOSED` once the element has left the stack. */
  order: number;
  outer: OpenElement;
  inner: OpenElement | null;
  /** The next element of this name outwards. It may since have been closed. */
  readonly namesake: OpenElement | null;
  formatting: FormattingElement | null;
  /** Answers of `nearest` from here outwards. */
  shortcuts: Map<number, OpenElement> | null;
}

export const CLOSED = -1;

/** A search that takes more steps than this leaves shortcuts behind, this far apart. */
const SHORTCUT_SPACING = 16;

const NONE_OPEN: readonly (OpenElement | null)[] = Array.from({ length: KNOWN_NAME_COUNT }, () => null);

/**
 * https://html.spec.whatwg.org/multipage/parsing.html#the-stack-of-open-elements
 *
 * The standard walks the stack for every question, which is quadratic on deep input. This one knows the innermost
 * element of each name, remembers long walks, and is linked so that taking from its middle shifts nothing.
 */
export class OpenElements {
  current: OpenElement;
  /** The number of open elements. */
  depth = 0;
  private readonly innermostByName: (OpenElement | null)[] = NONE_OPEN.slice();

  /** `document` lies under the stack and ends every search, so that there is always a current node. */
  constructor(document: SinkNode, anyName: ElementName) {
    this.current = {
      node: document,
      container: document,
      name: anyName,
      kinds: Kind.Html | Kind.Special | Kind.EveryScope | Kind.TableScope | Kind.ItemBoundary | Kind.DecidesMode,
      order: 0,
      outer: undefined as never,
      inner: null,
      namesake: null,
      formatting: null,
      shortcuts: null,
    };
    this.current.outer = this.current;
  }

  push(node: SinkNode, name: ElementName): OpenElement {
    const { current: outer, innermostByName } = this;
    while (name.index >= innermostByName.length) innermostByName.push(null);
    const entry: OpenElement = {
      node,
      container: node,
      name,
      kinds: name.kinds,
      order: outer.order + 1,
      outer,
      inner: null,
      namesake: innermostByName[name.index],
      formatting: null,
      shortcuts: null,
    };
    outer.inner = entry;
    innermostByName[name.index] = entry;
    this.current = entry;
    this.depth++;
    return entry;
  }

  /** Takes an element off the stack, wherever it is. */
  remove(entry: OpenElement): void {
    const { outer, inner } = entry;
    outer.inner = inner;
    if (inner === null) this.current = outer;
    else inner.outer = outer;
    if (this.innermostByName[entry.name.index] === entry) this.innermostByName[entry.name.index] = entry.namesake;
    entry.order = CLOSED;
    this.depth--;
  }

  /** Moves `entry` inwards until it lies just inside `block`. */
  moveInside(entry: OpenElement, block: OpenElement): void {
    while (entry.outer !== block) {
      const passed = entry.inner as OpenElement;
      [entry.order, passed.order] = [passed.order, entry.order];
      entry.outer.inner = passed;
      passed.outer = entry.outer;
      entry.inner = passed.inner;
      passed.inner = entry;
      entry.outer = passed;
    }
    if (entry.inner === null) this.current = entry;
    else entry.inner.outer = entry;
  }

  /** The innermost open element with a `Tag` that stands for one name, or with a name's `index`. */
  innermost(index: Tag | number): OpenElement | null {
    if (index >= this.innermostByName.length) return null;
    let entry = this.innermostByName[index];
    while (entry !== null && entry.order === CLOSED) {
      entry = entry.namesake;
      this.innermostByName[index] = entry;
    }
    return entry;
  }

  /** The innermost open element that is of one of these kinds. */
  nearest(kinds: number): OpenElement {
    let entry = this.current;
    for (let steps = 0; (entry.kinds & kinds) === 0; steps++) {
      if (steps === SHORTCUT_SPACING) return this.distant(entry, kinds);
      entry = entry.outer;
    }
    return entry;
  }

  /** Whether no element of the `boundary` kinds lies inside `entry`. */
  reaches(entry: OpenElement, boundary: number): boolean {
    return entry === this.current || entry.order >= this.nearest(boundary).order;
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#has-an-element-in-the-specific-scope */
  inScope(index: Tag | number, boundary: number = Kind.Scope): OpenElement | null {
    const entry = this.innermost(index);
    return entry !== null && this.reaches(entry, boundary) ? entry : null;
  }

  /** The innermost element of `kind`, if it is in scope. */
  kindInScope(kind: Kind, boundary: number): OpenElement | null {
    const entry = this.nearest(kind | boundary);
    return entry.kinds & kind ? entry : null;
  }

  private distant(from: OpenElement, kinds: number): OpenElement {
    const passed: OpenElement[] = [];
    let entry = from;
    for (let steps = 0; (entry.kinds & kinds) === 0; steps++) {
      const known = entry.shortcuts?.get(kinds);
      if (steps % SHORTCUT_SPACING === 0) passed.push(entry);
      entry = known !== undefined && known.order !== CLOSED ? known : entry.outer;
    }
    for (const stop of passed) {
      stop.shortcuts ??= new Map();
      stop.shortcuts.set(kinds, entry);
    }
    return entry;
  }
}
