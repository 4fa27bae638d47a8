// https://html.spec.whatwg.org/multipage/custom-elements.html#custom-element-definition
import type { Element } from "../../html/element.ts";
import type { ElementName } from "../../parser/element-name.ts";
import type { WindowHooks } from "../hooks.ts";

export const CALLBACKS = [
  "connectedCallback",
  "disconnectedCallback",
  "adoptedCallback",
  "attributeChangedCallback",
] as const;
export const FORM_CALLBACKS = ["formAssociatedCallback", "formResetCallback", "formDisabledCallback"] as const;

export type CallbackName = (typeof CALLBACKS)[number] | (typeof FORM_CALLBACKS)[number];

export type CustomClass = (new () => Element) & {
  readonly observedAttributes?: Iterable<string>;
  readonly disabledFeatures?: Iterable<string>;
  readonly formAssociated?: boolean;
};

export interface Definition {
  readonly name: string;
  /** The tag of its elements: `name`, or the built-in one that it customises. */
  readonly elementName: ElementName;
  readonly Class: CustomClass;
  readonly callbacks: Partial<Record<CallbackName, (...values: unknown[]) => void>>;
  readonly observedAttributes: ReadonlySet<string>;
  readonly disabledFeatures: readonly string[];
  readonly isFormAssociated: boolean;
  /** A link between nodes, such as `firstChild`, that the class has an accessor for. Its elements cannot be made. */
  readonly redefinedLink: string | undefined;
  readonly hooks: WindowHooks;
  /** The elements being upgraded, innermost last. One whose `super()` has returned is `null`. */
  readonly upgrading: (Element | null)[];
}

const definitions = new WeakMap<object, Definition>();

/** A class may be defined in several windows. The last to define or construct it decides what `new` makes. */
export function makeCurrent(definition: Definition): void {
  definitions.set(definition.Class, definition);
}

export function definitionOfClass(Class: object): Definition | undefined {
  return definitions.get(Class);
}
