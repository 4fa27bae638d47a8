// Tests that look at other elements. Over a whole query each visits an element a bounded number of times, so a
// chain of them takes linear time where plain backtracking would take exponential time.
import { inherited, type Query, remembered, type Step, type Test } from "./query.ts";
import type { TreeElement, TreeParent } from "./tree.ts";

/** Whether the element one step away passes. */
export function adjacent(step: Step, test: Test): Test {
  return (element, query) => {
    const neighbour = step(query.tree, element);
    return neighbour !== null && test(neighbour, query);
  };
}

/** Whether an element one or more steps away passes. `isLocal` says that `test` takes no walks of its own. */
export function someAlong(step: Step, test: Test, isLocal: boolean): Test {
  const passesFromHereOn = inherited<boolean>(
    step,
    (element, query) => test(element, query) || undefined,
    () => false,
  );
  return (element, query) => {
    const { tree } = query;
    let node = step(tree, element);
    if (!isLocal || !query.walksAreShort) return node !== null && passesFromHereOn(node, query);

    let steps = 0;
    for (; node !== null && !test(node, query); node = step(tree, node)) steps++;
    query.countWalk(steps);
    return node !== null;
  };
}

export function someChild(test: Test): Test {
  return remembered((parent, query) => {
    const { tree } = query;
    for (let child = tree.firstElement(parent); child !== null; child = tree.nextElement(child)) {
      if (test(child, query)) return true;
    }
    return false;
  });
}

/** The search records its answer for every element that it passes through, so nested searches share the work. */
export function someDescendant(test: Test): Test {
  const search = (root: TreeParent, query: Query): boolean => {
    const { tree } = query;
    let node: TreeElement | null = tree.firstElement(root);
    if (node === null) return false;
    const memo = query.memo<boolean>(search);
    const known = memo.get(root);
    if (known !== undefined) return known;

    const open = [root];
    while (open.length > 0) {
      if (node === null) {
        const exhausted = open.pop() as TreeParent;
        memo.set(exhausted, false);
        if (exhausted !== root) node = tree.nextElement(exhausted);
        continue;
      }
      const child = tree.firstElement(node);
      const below = child === null ? false : memo.get(node);
      if (below === true || test(node, query)) {
        for (const ancestor of open) memo.set(ancestor, true);
        return true;
      }
      if (below === undefined) open.push(node);
      node = below === undefined ? child : tree.nextElement(node);
    }
    return false;
  };
  return search;
}
