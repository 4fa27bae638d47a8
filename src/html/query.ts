import { domTree } from "../css/dom-tree.ts";
import { SelectorEngine } from "../css/engine.ts";
import type { Element } from "./element.ts";
import type { ParentNode } from "./parent-node.ts";

const engine = new SelectorEngine(domTree<Element, ParentNode>());

export function selectAll(root: ParentNode, selector: string): Element[] {
  return engine.selectAll(root, selector);
}

export function selectFirst(root: ParentNode, selector: string): Element | null {
  return engine.selectFirst(root, selector);
}

export function matches(element: Element, selector: string): boolean {
  return engine.matches(element, selector);
}

export function closest(element: Element, selector: string): Element | null {
  return engine.closest(element, selector);
}
