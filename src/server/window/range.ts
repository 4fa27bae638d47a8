import type { Document } from "../../html/document.ts";
import type { DocumentFragment } from "../../html/document-fragment.ts";
import type { Element } from "../../html/element.ts";
import { finishChange } from "../../html/hooks.ts";
import type { Node } from "../../html/node.ts";
import { isElement } from "../../html/node-type.ts";

/** As much of a range as components use to parse markup. */
export class Range {
  readonly #document: Document;
  #context: Element | null = null;

  constructor(document: Document) {
    this.#document = document;
  }

  selectNode(node: Node): void {
    this.#context = node.parentElement;
  }

  selectNodeContents(node: Node): void {
    this.#context = isElement(node) ? node : node.parentElement;
  }

  createContextualFragment(html: string): DocumentFragment {
    const context =
      this.#context && this.#context.localName !== "html" ? this.#context : this.#document.createElement("body");
    const fragment = this.#document.$$parseFragment(String(html), context, false);
    finishChange();
    return fragment;
  }
}
