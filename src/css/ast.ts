import type { Test } from "./query.ts";

/** The parsed form of a selector: plain data, with escapes resolved. Pseudo names are in lower case. */
export type SelectorList = ComplexSelector[];

/** Compounds from left to right. The last is the subject. */
export type ComplexSelector = CompoundSelector[];

export type Combinator = " " | ">" | "+" | "~";

export interface CompoundSelector {
  /** What joins this compound to the one before. The first has none, except inside `:has()`. */
  combinator: Combinator | null;
  parts: SimpleSelector[];
}

export type SimpleSelector =
  | TypeSelector
  | AttributeSelector
  | NthSelector
  | { kind: "id" | "class"; name: string }
  /** A pseudo-class with no argument. `&` is parsed as `:scope`. */
  | { kind: "pseudo-class"; name: string }
  /** A pseudo-class that takes identifiers, such as `:lang(en)`. */
  | { kind: "pseudo-function"; name: string; values: string[] }
  | { kind: "is" | "where" | "not" | "has" | "host" | "host-context"; selectors: SelectorList }
  | { kind: "pseudo-element"; name: string }
  /** What another dialect adds. The standard grammar never makes one. */
  | { kind: "extension"; test: Test; reads: "name" | "element" | "tree" };

export interface TypeSelector {
  kind: "type";
  /** As written, or null for `*`. */
  name: string | null;
  namespace: "any" | "none";
}

export type AttributeOperator = "=" | "~=" | "|=" | "^=" | "$=" | "*=";

export interface AttributeSelector {
  kind: "attribute";
  name: string;
  /** Null when no prefix is written, which also means no namespace. */
  namespace: "any" | "none" | null;
  /** Null when the selector only asks for the attribute to be present. */
  operator: AttributeOperator | null;
  value: string;
  ignoreCase: boolean;
}

/** Matches the positions `step * n + offset`, for n from zero up. */
export interface AnPlusB {
  step: number;
  offset: number;
}

export interface NthSelector extends AnPlusB {
  kind: "nth";
  fromEnd: boolean;
  /** Which siblings count: all of them, those of the element's type, or those that match a list. */
  among: "children" | "type" | SelectorList;
}
