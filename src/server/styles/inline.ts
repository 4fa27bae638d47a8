import { remember } from "../../css/remember.ts";
import type { Element } from "../../html/element.ts";
import { Block } from "./block.ts";
import { CSSStyleDeclaration, type Store } from "./declaration.ts";

/** The attribute is the truth. It is parsed again only when something else has written to it. */
class AttributeStore implements Store {
  readonly #element: Element;
  #text = "";
  #block = new Block();

  constructor(element: Element) {
    this.#element = element;
  }

  read(): Block {
    const text = this.#element.getAttribute("style") ?? "";
    if (text !== this.#text) {
      this.#text = text;
      this.#block = Block.parse(text);
    }
    return this.#block;
  }

  write(block: Block): void {
    this.#block = block;
    this.#text = block.toString();
    this.#element.setAttribute("style", this.#text);
  }
}

const styles = new WeakMap<Element, CSSStyleDeclaration>();

export function styleOf(element: Element): CSSStyleDeclaration {
  return remember(styles, element, () => new CSSStyleDeclaration(new AttributeStore(element)));
}
