import type { Tree } from "../../../css/tree.ts";
import { HTML_NAMESPACE } from "../../../parser/namespaces.ts";
import type { HTMLElement } from "../html-element.ts";
import type { Node } from "../node.ts";
import { isElement, isText } from "../node-type.ts";

export type AsWrittenTree = Tree<HTMLElement, never>;

/** The as-written tree for the selector engine. It has no documents or namespaces: the wrapper is an element too. */
export const asWrittenTree: AsWrittenTree = {
  isElement: (node): node is HTMLElement => isElement(node),
  isDocument: () => false,
  isQuirks: () => false,

  parentNode: (element) => element.parentNode ?? null,
  parentElement: (element) => element.parentNode ?? null,
  firstElement: (parent) => parent.firstElementChild ?? null,
  nextElement: (element) => element.nextElementSibling ?? null,
  previousElement: (element) => element.previousElementSibling ?? null,
  host: () => null,
  contents: ({ childNodes }) =>
    childNodes.flatMap<HTMLElement | string>((node) => (isElement(node) ? node : isText(node) ? node.text : [])),
  isEmpty: ({ childNodes }) => childNodes.every((node) => !isElement(node) && node.rawText === ""),

  localName: ({ rawTagName }) => (rawTagName ? rawTagName.toLowerCase() : ""),
  namespace: () => HTML_NAMESPACE,
  attribute: (element, name) => (isElement(element) ? (element.getAttribute(name) ?? null) : null),
  namespacedAttribute: () => null,
  attributes: ({ attrs }) =>
    Object.entries(attrs).map(([localName, value]) => ({ localName, namespaceURI: null, value })),
  parserForm: () => null,
};

/** The nearest element on one side of each text and comment, found for all the children of a parent at once. */
function leafNeighbours(fromEnd: boolean): (leaf: Node) => HTMLElement | null {
  let neighbours: Map<Node, HTMLElement | null> | undefined;
  return (leaf) => {
    neighbours ??= new Map();
    if (!neighbours.has(leaf)) {
      const siblings = leaf.parentNode?.childNodes ?? [];
      let nearest: HTMLElement | null = null;
      for (const sibling of fromEnd ? siblings.toReversed() : siblings) {
        if (isElement(sibling)) nearest = sibling;
        else neighbours.set(sibling, nearest);
      }
    }
    return neighbours.get(leaf) ?? null;
  };
}

/** The tree as `querySelector` sees it, in which the subject may be text or a comment. It serves one query. */
export function treeWithLeaves(): AsWrittenTree {
  const before = leafNeighbours(false);
  const after = leafNeighbours(true);
  return {
    ...asWrittenTree,
    nextElement: (node) => (isElement(node) ? asWrittenTree.nextElement(node) : after(node)),
    previousElement: (node) => (isElement(node) ? asWrittenTree.previousElement(node) : before(node)),
  };
}

const noSibling = (): null => null;

/** Whether a node is in a list of siblings. The top of a tree is not, except on a path, where each has its own. */
export function isListed(tree: Tree, node: object): boolean {
  return tree.parentNode(node) !== null || tree.nextElement === noSibling;
}

/** The tree as `closest` sees it: only the elements of `path`, which runs outwards, and so no siblings. */
export function pathTree(path: readonly HTMLElement[]): AsWrittenTree {
  let children: Map<HTMLElement, HTMLElement> | undefined;
  return {
    ...asWrittenTree,
    firstElement(parent) {
      children ??= new Map(path.slice(1).map((element, index) => [element, path[index]]));
      return children.get(parent) ?? null;
    },
    nextElement: noSibling,
    previousElement: noSibling,
  };
}
