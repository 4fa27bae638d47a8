import type { DomElement, DomParent, ElementIn } from "../css/dom.ts";
import { quote } from "../css/errors.ts";
import { describeNode, listed } from "./describe.ts";
import { checkNode } from "./elements.ts";
import { Inspector } from "./inspector.ts";
import { explainMiss } from "./near-misses.ts";
import { search } from "./search.ts";
import { parseRoleSelector } from "./selector.ts";

function find<Root extends DomParent>(root: Root, selector: string, limit: number): ElementIn<Root>[] {
  checkNode(root, "An element, a document or a shadow root");
  return search(root, parseRoleSelector(selector), limit) as ElementIn<Root>[];
}

/** Every element inside `root` that is not hidden and matches a role selector, such as `button[name=/save/i]`. */
export function queryAll<Root extends DomParent>(root: Root, selector: string): ElementIn<Root>[] {
  return find(root, selector, Number.POSITIVE_INFINITY);
}

/** The first match, or `null`. */
export function query<Root extends DomParent>(root: Root, selector: string): ElementIn<Root> | null {
  return find(root, selector, 1)[0] ?? null;
}

/** Every match. With none, it throws an error that lists the near misses. */
export function getAll<Root extends DomParent>(root: Root, selector: string): ElementIn<Root>[] {
  const found = queryAll(root, selector);
  if (found.length > 0) return found;
  throw new Error(`Nothing matches role=${selector} inside ${describeNode(root)}.\n${explainMiss(root, selector)}`);
}

/** The only match. It throws if there is none, or more than one. */
export function get<Root extends DomParent>(root: Root, selector: string): ElementIn<Root> {
  const found = getAll(root, selector);
  if (found.length === 1) return found[0];
  const inspector = new Inspector(root);
  const matches = listed(found.map((element) => `${describeNode(element)} ${quote(inspector.nameOf(element))}`));
  throw new Error(
    `${found.length} elements match role=${selector} inside ${describeNode(root)}: ${matches}.\n` +
      "Narrow the selector, or use getAll.",
  );
}

/** The four queries, for one root. */
export interface Queries<Found extends DomElement> {
  query(selector: string): Found | null;
  queryAll(selector: string): Found[];
  get(selector: string): Found;
  getAll(selector: string): Found[];
}

function queriesIn<Root extends DomParent>(root: () => Root): Queries<ElementIn<Root>> {
  return {
    query: (selector) => query(root(), selector),
    queryAll: (selector) => queryAll(root(), selector),
    get: (selector) => get(root(), selector),
    getAll: (selector) => getAll(root(), selector),
  };
}

export function within<Root extends DomParent>(root: Root): Queries<ElementIn<Root>> {
  checkNode(root, "An element, a document or a shadow root");
  return queriesIn(() => root);
}

/** The global document's elements, in a project that has the DOM's types. */
type GlobalElement = typeof globalThis extends { HTMLElement: { prototype: infer Found extends DomElement } }
  ? Found
  : DomElement;

/** `within(document.body)`, looked up at each use. */
export const screen = /* @__PURE__ */ queriesIn((): DomParent => {
  if (globalThis.document?.body) return document.body;
  throw new Error("screen needs a global document with a body. Without one, use within(root).");
}) as Queries<GlobalElement>;
