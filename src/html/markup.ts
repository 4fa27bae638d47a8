import { NodeType } from "../css/dom.ts";
import { asciiLowerCase } from "../parser/chars.ts";
import type { Element } from "./element.ts";
import { fail, nameOf } from "./errors.ts";
import { finishChange } from "./hooks.ts";
import { insert, preInsert, replace, replaceAll } from "./mutation.ts";
import type { Node } from "./node.ts";
import { type ChildNode, isElement, isHtmlElement, isText } from "./node-type.ts";
import type { ParentNode } from "./parent-node.ts";

export type InsertPosition = "beforebegin" | "afterbegin" | "beforeend" | "afterend";

/** https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html#dom-element-innerhtml */
export function setInnerHtml(target: ParentNode, context: Element, html: string | null, shadowRoots: boolean): void {
  replaceAll(target.$$origin.document.$$parseFragment(html === null ? "" : String(html), context, shadowRoots), target);
}

/** Only an element can say how markup is parsed, so a fragment stands for a body. */
function parseFor(parent: ParentNode, html: string, isBody: boolean): Node {
  const document = parent.$$origin.document;
  return document.$$parseFragment(html, isElement(parent) && !isBody ? parent : document.createElement("body"), false);
}

function checkHasMarkupParent(element: Element, parent: ParentNode | null): asserts parent is ParentNode {
  if (parent === null || parent.nodeType === NodeType.Document) {
    fail("NoModificationAllowedError", `${nameOf(element)} has no parent that could take markup beside it.`);
  }
}

/** https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html#dom-element-outerhtml */
export function setOuterHtml(element: Element, html: string | null): void {
  const parent = element.parentNode;
  if (parent === null) return;
  checkHasMarkupParent(element, parent);
  const { previousSibling, nextSibling } = element;
  replace(element, parseFor(parent, html === null ? "" : String(html), false), parent);
  // The standard leaves text nodes side by side here, but Chromium joins them.
  joinWithNext(nextSibling?.previousSibling);
  joinWithNext(previousSibling);
}

function joinWithNext(node: Node | null | undefined): void {
  const next = node?.nextSibling;
  if (!node || !next || !isText(node) || !isText(next)) return;
  node.data += next.data;
  next.remove();
}

function placeAt(element: Element, position: InsertPosition): [parent: ParentNode | null, before: ChildNode | null] {
  switch (asciiLowerCase(String(position))) {
    case "beforebegin":
      return [element.parentNode, element];
    case "afterbegin":
      return [element, element.firstChild];
    case "beforeend":
      return [element, null];
    case "afterend":
      return [element.parentNode, element.nextSibling];
    default:
      fail("SyntaxError", `"${position}" is no position. Use "beforebegin", "afterbegin", "beforeend" or "afterend".`);
  }
}

/** Returns whether there was such a place. https://dom.spec.whatwg.org/#insert-adjacent */
export function insertAdjacent(element: Element, position: InsertPosition, node: Node): boolean {
  const [parent, before] = placeAt(element, position);
  if (parent !== null) preInsert(node, parent, before);
  return parent !== null;
}

/** https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html#dom-element-insertadjacenthtml */
export function insertAdjacentHtml(element: Element, position: InsertPosition, html: string): void {
  const [parent, before] = placeAt(element, position);
  checkHasMarkupParent(element, parent);
  insert(parseFor(parent, String(html), isHtmlElement(parent, "html")), parent, before);
  finishChange();
}
