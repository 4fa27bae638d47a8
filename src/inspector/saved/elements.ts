import type { Document, Element, ParentNode } from "../../html/index.ts";

/** Every element of a page, a tree at a time: those in templates and in shadow roots too, even closed ones. */
export function* allElements(document: Document): Generator<Element> {
  const trees: ParentNode[] = [document];
  for (const tree of trees) {
    for (const element of tree.querySelectorAll("*")) {
      yield element;
      if (element.localName === "template" && element.content) trees.push(element.content);
      if (element.$$extras?.shadowRoot) trees.push(element.$$extras.shadowRoot);
    }
  }
}
