import type { Tree, TreeElement, TreeParent } from "./tree.ts";

export type Test = (element: TreeElement, query: Query) => boolean;

/** The steps that a walk may take, on average, before remembering its answers pays. */
const STEPS_PER_WALK = 16;

/** The state of one call. Nothing learnt about the tree outlives it, so no mutation can leave a stale answer. */
export class Query {
  readonly tree: Tree;
  /** The node that the method was called on. */
  readonly scope: TreeParent;
  readonly isQuirks: boolean;
  private spareSteps = 1_000;
  private memos: Map<object, Map<TreeParent, unknown>> | null = null;

  constructor(tree: Tree, scope: TreeParent) {
    this.tree = tree;
    this.scope = scope;
    this.isQuirks = tree.isQuirks(scope);
  }

  /** Most walks over ancestors or siblings are short, and cheaper than a map. This holds until they prove long. */
  get walksAreShort(): boolean {
    return this.spareSteps > 0;
  }

  countWalk(steps: number): void {
    this.spareSteps += STEPS_PER_WALK - steps;
  }

  /** The answers, by node, to the question that `key` stands for. */
  memo<Answer>(key: object): Map<TreeParent, Answer> {
    this.memos ??= new Map();
    let memo = this.memos.get(key);
    if (memo === undefined) {
      memo = new Map();
      this.memos.set(key, memo);
    }
    return memo as Map<TreeParent, Answer>;
  }
}

export type Question<Answer> = (node: TreeParent, query: Query) => Answer;

/** Asks at most once for each node in a query. */
export function remembered<Answer>(question: Question<Answer>): Question<Answer> {
  return (node, query) => {
    const memo = query.memo<Answer>(question);
    let answer = memo.get(node);
    if (answer === undefined) {
      answer = question(node, query);
      memo.set(node, answer);
    }
    return answer;
  };
}

export type Step = (tree: Tree, element: TreeElement) => TreeElement | null;

export const toParent: Step = (tree, element) => tree.parentElement(element);
export const toPrevious: Step = (tree, element) => tree.previousElement(element);
export const toNext: Step = (tree, element) => tree.nextElement(element);

/**
 * A value that an element takes from the next one along `step` unless it has its `own`. When no element has one,
 * `fallback` is asked of the last. Each element is visited once in a query, however many inherit through it.
 */
export function inherited<Value>(
  step: Step,
  own: Question<Value | undefined>,
  fallback: Question<Value>,
): Question<Value> {
  const valueOfElement: Question<Value> = (element, query) => {
    const { tree } = query;
    const memo = query.memo<Value>(valueOfElement);
    let value = memo.get(element);
    if (value !== undefined) return value;

    const heirs: TreeElement[] = [];
    for (let node = element; value === undefined; ) {
      heirs.push(node);
      value = own(node, query);
      if (value !== undefined) break;
      const next = step(tree, node);
      value = next === null ? fallback(node, query) : memo.get(next);
      node = next ?? node;
    }
    for (const heir of heirs) memo.set(heir, value);
    return value;
  };
  return valueOfElement;
}

const rootOfElement = inherited<TreeParent>(
  toParent,
  () => undefined,
  (top, { tree }) => tree.parentNode(top) ?? top,
);

/** The document, fragment, shadow root or detached element at the top of a node's tree. */
export function rootOf(node: TreeParent, query: Query): TreeParent {
  return query.tree.isElement(node) ? rootOfElement(node, query) : node;
}

/** The node's document, if the node is connected to it, be that through shadow roots. */
export const connectedDocument: Question<TreeParent | null> = remembered((node, query) => {
  let root = rootOf(node, query);
  for (let host = query.tree.host(root); host !== null; host = query.tree.host(root)) root = rootOf(host, query);
  return query.tree.isDocument(root) ? root : null;
});
