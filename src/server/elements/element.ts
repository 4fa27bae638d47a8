import { Element as ParsedElement } from "../../html/element.ts";
import { styleOf } from "../styles/inline.ts";
import { baseUrlOf } from "./reflect.ts";

/** What every element of a window has, beyond what a parsed one does. */
export class Element extends ParsedElement {
  static {
    // These are a parsed element's, and read-only. A component may well have its own.
    for (const name of ["content", "range"]) {
      Object.defineProperty(Element.prototype, name, { value: undefined, writable: true, configurable: true });
    }
  }

  get baseURI(): string {
    return baseUrlOf(this);
  }

  get style(): object {
    return styleOf(this);
  }

  set style(text: string) {
    Object.assign(styleOf(this), { cssText: text });
  }
}
