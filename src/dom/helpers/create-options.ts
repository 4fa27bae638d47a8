import { HTML_NAMESPACE, SVG_NAMESPACE } from "../../parser/namespaces.ts";
import type { CssVarName } from "./css-vars.ts";
import type { Entries } from "./search.ts";
import type { StyleKey, StyleValue } from "./styles.ts";

/** The values for `createElement`'s option `namespace`. */
export const Namespace = { HTML: HTML_NAMESPACE, SVG: SVG_NAMESPACE } as const;
export type Namespace = (typeof Namespace)[keyof typeof Namespace];

// Declared as methods, whose parameters may be narrower, so that a custom event's listener can ask for a `CustomEvent`.
interface Described<Made, Fired> {
  listener(this: Made, event: Fired): void;
  options?: AddEventListenerOptions | boolean;
}

export type Listener<Made, Fired> = Described<Made, Fired>["listener"] | Described<Made, Fired>;

type Listeners<Made> = { [Type in keyof HTMLElementEventMap]?: Listener<Made, HTMLElementEventMap[Type]> } & {
  [type: string]: Listener<Made, Event> | undefined;
};

/** The options that are not properties of the element. */
export interface Settings<Made> {
  attributes?: Entries;
  dataset?: Entries;
  styles?: Entries<StyleKey, StyleValue>;
  cssVars?: Entries<CssVarName>;
  /** Listeners by event type: each a function, or `{ listener, options }`. */
  on?: Listeners<Made>;
  /** Default: SVG for a tag that only SVG has, and otherwise HTML. */
  namespace?: Namespace;
}

// Assignability ignores `readonly`; only the identity of two deferred conditional types shows it.
type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type IsWritable<Made, Key extends keyof Made> = IsSame<Pick<Made, Key>, { -readonly [Same in Key]: Made[Same] }>;

/** Properties that are set with text, though they read as objects. */
type SetAsText = { baseVal: unknown } | DOMTokenList | CSSStyleDeclaration;

// A form's index signatures would let any name through.
type Settable<Made, Key extends keyof Made> = string extends Key
  ? never
  : Key extends number | symbol | keyof Settings<Made>
    ? never
    : Made[Key] extends SetAsText
      ? Key
      : Made[Key] extends (...parameters: never[]) => unknown
        ? never
        : IsWritable<Made, Key> extends true
          ? Key
          : never;

/** The element's writable properties, and `attributes`, `dataset`, `styles`, `cssVars`, `on` and `namespace`. */
export type CreateElementOptions<Made extends Element = HTMLElement> = Settings<Made> & {
  -readonly [Key in keyof Made as Settable<Made, Key>]?: Made[Key] extends SetAsText ? string | number : Made[Key];
};
