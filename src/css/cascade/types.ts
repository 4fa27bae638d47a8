// Apart from the code, whose types name the browser's: a program without the DOM's types has to compile.
import type { DomElement } from "../dom.ts";

type StyleProperty =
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
