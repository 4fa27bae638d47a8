import type { Tree } from "../../../css/tree.ts";
import { HTML_NAMESPACE } from "../../../parser/namespaces.ts";
import type { HTMLElement } from "../html-element.ts";
import { isElement, isText } from "../node-type.ts";

export type AsWrittenTree = Tree<HTMLElement, never>;

/** The as-written tree for the selector engine. It has no documents or namespaces: the wrapper is an element too. */
export const asWrittenTree: AsWrittenTree = {
  isElement: (_node): _node is HTMLElement => true,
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
  attribute: (element, name) => element.getAttribute(name) ?? null,
  namespacedAttribute: () => null,
  attributes: ({ attrs }) =>
    Object.entries(attrs).map(([localName, value]) => ({ localName, namespaceURI: null, value })),
  parserForm: () => null,
};

/** The tree as `closest` sees it: only the elements of `path`, which runs outwards, and so no siblings. */
export function pathTree(path: readonly HTMLElement[]): AsWrittenTree {
  let children: Map<HTMLElement, HTMLElement> | undefined;
  return {
    ...asWrittenTree,
    firstElement(parent) {
      children ??= new Map(path.slice(1).map((element, index) => [element, path[index]]));
      return children.get(parent) ?? null;
    },
    nextElement: () => null,
    previousElement: () => null,
  };
}
