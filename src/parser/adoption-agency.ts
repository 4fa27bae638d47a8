import type { FormattingElement } from "./formatting-elements.ts";
import { CLOSED, type OpenElement } from "./open-elements.ts";
import type { SinkNode } from "./sink.ts";
import { Kind } from "./tags.ts";
import type { TreeBuilder } from "./tree-builder.ts";

const MOST_BLOCKS_CROSSED = 8;
const MOST_COPIES_AROUND_A_BLOCK = 3;

/**
 * Closes the formatting element that the current tag names. Blocks that are still open inside it move out of it, and
 * their content gets a copy of it: `<b>1<p>2</b>3` becomes `<b>1</b><p><b>2</b>3</p>`.
 *
 * https://html.spec.whatwg.org/multipage/parsing.html#adoption-agency-algorithm
 */
export function runAdoptionAgency(builder: TreeBuilder): void {
  const { open, formatting } = builder;
  const subject = builder.token.name;
  const current = open.current;
  // Nearly always the element is the current node, and the steps below would come to just this.
  if (
    current.name === subject &&
    (current.formatting === null ||
      formatting.isLast(current.formatting) ||
      formatting.dropIfCustomized(current.formatting))
  ) {
    if (current.formatting !== null) formatting.remove(current.formatting);
    builder.pop();
    return;
  }

  for (let round = 0; round < MOST_BLOCKS_CROSSED; round++) {
    const entry = formatting.lastNamed(subject);
    if (entry === null) {
      builder.popThrough(open.inScope(subject.index, Kind.Special));
      return;
    }
    const element = entry.element;
    if (element.order === CLOSED) {
      formatting.remove(entry);
      return;
    }
    if (!open.reaches(element, Kind.Scope)) return;

    const block = findFurthestBlock(element);
    if (block === null) {
      builder.popThrough(element);
      formatting.remove(entry);
      return;
    }
    moveBlockOut(builder, entry, block);
    wrapBlockContent(builder, entry, block);
  }
}

function findFurthestBlock(formattingElement: OpenElement): OpenElement | null {
  let entry = formattingElement.inner;
  while (entry !== null && (entry.kinds & Kind.Special) === 0) entry = entry.inner;
  return entry;
}

/** Ends the entry's element, and puts a new one for the same tag, inside `parent`, in its place on the stack. */
function replaceWithCopy(builder: TreeBuilder, entry: FormattingElement, parent: SinkNode, at: number): SinkNode {
  const { element } = entry;
  builder.sink.countNodes(builder.formatting.weightOf(entry));
  builder.sink.finishElement(element.node, at);
  element.node = builder.sink.insertElement(parent, null, element.name, entry.attributesStart, at, at);
  element.container = element.node;
  return element.node;
}

/** Makes `block` a sibling of the formatting element, inside copies of the formatting elements between the two. */
function moveBlockOut(builder: TreeBuilder, entry: FormattingElement, block: OpenElement): void {
  const { formatting, sink } = builder;
  const commonAncestor = entry.element.outer;
  let outermost = block.node;
  let bookmark: FormattingElement | null = null;
  for (let between = block.outer, count = 1; between !== entry.element; between = between.outer, count++) {
    if (between.formatting !== null) {
      if (count > MOST_COPIES_AROUND_A_BLOCK) formatting.remove(between.formatting);
      else formatting.dropIfCustomized(between.formatting);
    }
    if (between.formatting === null) {
      builder.close(between, false);
      continue;
    }
    bookmark ??= between.formatting;
    const copy = replaceWithCopy(builder, between.formatting, commonAncestor.container, builder.token.start);
    sink.move(outermost, copy, null);
    outermost = copy;
  }
  builder.moveInto(outermost, commonAncestor);
  if (bookmark !== null) formatting.moveAfter(entry, bookmark);
}

/** Puts the block's children into a copy of the formatting element, which is then the one that is open. */
function wrapBlockContent(builder: TreeBuilder, entry: FormattingElement, block: OpenElement): void {
  builder.sink.wrapSiblings(replaceWithCopy(builder, entry, block.container, builder.token.start));
  builder.open.moveInside(entry.element, block);
}
