// Runs the steps of a locator.
import type { DomElement, DomNode, DomParent } from "../css/dom.ts";
import { FlatTree } from "../css/flat-tree.ts";
import { query, queryAll } from "../role/index.ts";
import type { Step } from "./steps.ts";
import { inTreeOrder } from "./tree-order.ts";

// Errs on the safe side: an escape can spell `:scope`, and a false alarm costs only time.
const MAY_NAME_SCOPE = /:scope|&|:[a-z]*\\/i;

/** Returns a test of whether a node is below one of `scopes`. All its calls together climb past each node once. */
function createIsBelow(scopes: readonly DomParent[], parentOf: (node: DomNode) => DomNode | null) {
  const isCovered = new Map<DomNode, boolean>(scopes.map((scope) => [scope, true]));
  return (node: DomNode): boolean => {
    const passed: DomNode[] = [];
    let ancestor = parentOf(node);
    for (; ancestor !== null && !isCovered.has(ancestor); ancestor = parentOf(ancestor)) passed.push(ancestor);
    const answer = ancestor !== null && isCovered.get(ancestor) === true;
    for (const each of passed) isCovered.set(each, answer);
    return answer;
  };
}

function shadowOf(scope: DomParent): DomParent | null {
  return (scope as DomElement).shadowRoot ?? null;
}

function searchByCss(scopes: readonly DomParent[], selector: string): DomElement[] {
  let parents = scopes;
  if (scopes.length > 1 && !MAY_NAME_SCOPE.test(selector)) {
    // Whatever a nested scope would find, the one around it finds too.
    const isNested = createIsBelow(scopes, (node) => node.parentNode);
    parents = scopes.filter((scope) => !isNested(scope));
  }
  parents = parents.concat(scopes.flatMap((scope) => shadowOf(scope) ?? []));
  if (parents.length === 1) return Array.from(parents[0].querySelectorAll(selector));

  const found = new Set<DomElement>();
  for (const parent of parents) {
    for (const element of Array.from(parent.querySelectorAll(selector))) found.add(element);
  }
  return inTreeOrder(found);
}

function searchByRole(root: DomParent, scopes: readonly DomParent[], selector: string): DomElement[] {
  if (scopes.length <= 1) return scopes.flatMap((scope) => queryAll(scope, selector));
  // One query for all scopes: each query reads the page's styles afresh.
  const tree = new FlatTree();
  return queryAll(root, selector).filter(createIsBelow(scopes, (node) => tree.parentOf(node)));
}

/** What one step finds inside `scopes`, which are `root` or were found from it. */
export function searchStep(root: DomParent, scopes: readonly DomParent[], { engine, selector }: Step): DomElement[] {
  return engine === null ? searchByCss(scopes, selector) : searchByRole(root, scopes, selector);
}

export function searchAll(root: DomParent, steps: readonly Step[]): DomElement[] {
  let found = searchStep(root, [root], steps[0]);
  for (const step of steps.slice(1)) found = searchStep(root, found, step);
  return found;
}

export function searchFirst(root: DomParent, steps: readonly Step[]): DomElement | null {
  if (steps.length > 1) return searchAll(root, steps)[0] ?? null;
  const [{ engine, selector }] = steps;
  if (engine !== null) return query(root, selector);
  return shadowOf(root)?.querySelector(selector) ?? root.querySelector(selector);
}
