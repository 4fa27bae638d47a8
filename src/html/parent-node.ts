import { asElementList, childElementsOf, type ElementList, type HTMLCollection } from "./collections.ts";
import type { Element } from "./element.ts";
import { preInsert, replaceAll, toNode } from "./mutation.ts";
import { Node } from "./node.ts";
import { selectAll, selectFirst } from "./query.ts";
import { type GetHTMLOptions, serializeChildren } from "./serialize.ts";
import { checkInsertion, Replacing } from "./validity.ts";
import { elementBackFrom, elementFrom } from "./walk.ts";

/** What elements, documents and fragments share. https://dom.spec.whatwg.org/#interface-parentnode */
export abstract class ParentNode extends Node {
  get children(): HTMLCollection {
    return childElementsOf(this);
  }

  get childElementCount(): number {
    return this.children.length;
  }

  get firstElementChild(): Element | null {
    return elementFrom(this.firstChild);
  }

  get lastElementChild(): Element | null {
    return elementBackFrom(this.lastChild);
  }

  /** The first descendant that a CSS selector matches. An invalid selector throws a `SyntaxError`. */
  querySelector<Found extends Element = Element>(selector: string): Found | null {
    return selectFirst(this, String(selector)) as Found | null;
  }

  /** Every descendant that a CSS selector matches, in tree order. */
  querySelectorAll<Found extends Element = Element>(selector: string): ElementList<Found> {
    return asElementList(selectAll(this, String(selector)));
  }

  append(...nodes: (Node | string)[]): void {
    preInsert(toNode(nodes, this), this, null);
  }

  prepend(...nodes: (Node | string)[]): void {
    const node = toNode(nodes, this);
    preInsert(node, this, this.firstChild);
  }

  replaceChildren(...nodes: (Node | string)[]): void {
    const node = toNode(nodes, this);
    checkInsertion(node, this, null, Replacing.All);
    replaceAll(node, this);
  }

  /** The children as HTML, with the shadow roots that `options` ask for. On a document, the whole page. */
  getHTML(options?: GetHTMLOptions): string {
    return serializeChildren(this, options);
  }
}

/** https://dom.spec.whatwg.org/#string-replace-all */
export function replaceAllWithText(text: string | null, parent: ParentNode): void {
  const data = String(text ?? "");
  replaceAll(data === "" ? null : parent.$$origin.document.createTextNode(data), parent);
}
