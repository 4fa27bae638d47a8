import type { DomElement, DomNode } from "../dom.ts";
import type { FlatTree } from "../flat-tree.ts";
import { computedStyles } from "./computed.ts";
import type { PseudoElement, Styles } from "./types.ts";

/** The window of the browser that is rendering a node, if one is. */
export function renderingWindow(node: DomNode): Window | null {
  const view = ((node.ownerDocument ?? node) as unknown as Document).defaultView;
  // jsdom and happy-dom have windows too, but their classes are written in JavaScript.
  const source = String(view?.Document);
  const isBrowser = source.startsWith("function Document(") && source.includes("[native code]");
  return isBrowser && (node as unknown as Node).isConnected ? view : null;
}

/** The styles of a tree: the browser's, if it has a `renderingWindow`. */
export function stylesFor(tree: FlatTree, view: Window | null): Styles {
  if (view === null) return computedStyles(tree);
  // Questions come in runs about one element, so keeping the last style object saves nearly all that a map would.
  let last: [DomElement, PseudoElement | undefined, CSSStyleDeclaration] | undefined;
  return (element, property, pseudo) => {
    if (last?.[0] !== element || last[1] !== pseudo)
      last = [element, pseudo, view.getComputedStyle(element as unknown as Element, pseudo)];
    return last[2].getPropertyValue(property);
  };
}
