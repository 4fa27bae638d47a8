import { type Query, type Question, type Test, toNext, toPrevious } from "./query.ts";
import type { Tree, TreeElement } from "./tree.ts";

/** Names the group of siblings that an element is counted in; null if it is not counted. */
type Grouping = Question<string | null>;

/** Numbers all of an element's siblings at once, so that a long list is not counted again for each item. */
function numberedPosition(groupOf: Grouping, fromEnd: boolean): Question<number> {
  const position = (element: TreeElement, query: Query): number => {
    const { tree } = query;
    const memo = query.memo<number>(position);
    const known = memo.get(element);
    if (known !== undefined) return known;

    const siblings: TreeElement[] = [];
    const parent = tree.parentNode(element);
    let sibling = parent === null ? element : tree.firstElement(parent);
    for (; sibling !== null; sibling = tree.nextElement(sibling)) siblings.push(sibling);
    if (fromEnd) siblings.reverse();

    const counts = new Map<string, number>();
    for (const member of siblings) {
      const group = groupOf(member, query);
      const count = group === null ? 0 : (counts.get(group) ?? 0) + 1;
      if (group !== null) counts.set(group, count);
      memo.set(member, count);
    }
    return memo.get(element) ?? 0;
  };
  return position;
}

function haveSameType(tree: Tree, one: TreeElement, other: TreeElement): boolean {
  return tree.localName(one) === tree.localName(other) && tree.namespace(one) === tree.namespace(other);
}

function siblingPosition(byType: boolean, fromEnd: boolean): Question<number> {
  const step = fromEnd ? toNext : toPrevious;
  const typeOf: Grouping = (element, { tree }) => `${tree.localName(element)} ${tree.namespace(element)}`;
  const numbered = numberedPosition(byType ? typeOf : () => "", fromEnd);
  return (element, query) => {
    if (!query.walksAreShort) return numbered(element, query);
    const { tree } = query;
    let position = 1;
    let steps = 0;
    for (let sibling = step(tree, element); sibling !== null; sibling = step(tree, sibling)) {
      if (!byType || haveSameType(tree, element, sibling)) position++;
      steps++;
    }
    query.countWalk(steps);
    return position;
  };
}

// Positions count from 1.
export const childPosition: Question<number> = siblingPosition(false, false);
export const childPositionFromEnd: Question<number> = siblingPosition(false, true);
export const typePosition: Question<number> = siblingPosition(true, false);
export const typePositionFromEnd: Question<number> = siblingPosition(true, true);

/** An element's position among the siblings that pass; 0 if it does not pass itself. */
export function positionAmong(test: Test, fromEnd: boolean): Question<number> {
  return numberedPosition((element, query) => (test(element, query) ? "" : null), fromEnd);
}
