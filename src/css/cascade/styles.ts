import type { DomElement, DomNode } from "../dom.ts";
import type { FlatTree } from "../flat-tree.ts";
import { computedStyles } from "./computed.ts";
import { remember } from "./remember.ts";

export type StyleProperty =
  | "display"
  | "visibility"
  | "content-visibility"
  | "interactivity"
  | "content"
  | "text-transform"
  | "counter-reset"
  | "counter-increment"
  | "counter-set";

export type PseudoElement = "::before" | "::after";

/** Gives a property's computed value, as `getComputedStyle` does. It remembers, so each call makes its own. */
export type Styles = (element: DomElement, property: StyleProperty, pseudo?: PseudoElement) => string;

/** The window of the browser that is rendering a node, if one is. */
function renderingWindow(node: DomNode): Window | null {
  const view = ((node.ownerDocument ?? node) as unknown as Document).defaultView;
  // jsdom and happy-dom have windows too, but their classes are written in JavaScript.
  const isBrowser = /^function \w+\(\) \{\s*\[native code/.test(String(view?.Document));
  return isBrowser && (node as unknown as Node).isConnected ? view : null;
}

/** The styles of the document that a node is in: the browser's, if one is rendering it. */
export function stylesFor(node: DomNode, tree: FlatTree): Styles {
  const view = renderingWindow(node);
  if (view === null) return computedStyles(tree);
  const stylesByPseudo = new Map<string | undefined, Map<DomElement, CSSStyleDeclaration>>();
  return (element, property, pseudo) => {
    const styles = remember(stylesByPseudo, pseudo, () => new Map<DomElement, CSSStyleDeclaration>());
    const style = remember(styles, element, () => view.getComputedStyle(element as unknown as Element, pseudo));
    return style.getPropertyValue(property);
  };
}
