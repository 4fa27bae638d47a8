// `getComputedStyle`, without layout: lengths and colours come back as they were written.
import { computedStyles } from "../../css/cascade/computed.ts";
import { PROPERTIES, VARIABLE } from "../../css/cascade/properties.ts";
import { type RuleSet, ruleSetOf } from "../../css/cascade/rule-set.ts";
import { findStop, MAX_DEPTH, MAX_EXPANSION, tokenize } from "../../css/cascade/syntax.ts";
import type { DomElement, DomParent } from "../../css/dom.ts";
import { FlatTree } from "../../css/flat-tree.ts";
import { memoized, remember } from "../../css/remember.ts";
import type { Element } from "../../html/element.ts";
import { describeValue, fail, isOurNode } from "../../html/errors.ts";
import { isElement } from "../../html/node-type.ts";
import { cascadedValue, UNTOLD } from "./any-property.ts";
import { Block } from "./block.ts";
import { CSSStyleDeclaration } from "./declaration.ts";
import { isCustom, isInherited, longhandsOf } from "./properties.ts";
import { join, shorthandOf } from "./shorthands.ts";
import { writeValue } from "./values.ts";

/** Parsed sheets by their text, for each document: all the instances of a component have the same. */
const parsed = new WeakMap<object, Map<string, RuleSet>>();
const MOST_PARSED = 256;

/** One reading of the page. Nothing tells when a style changes, so each question gets its own. */
class Reading {
  readonly #tree = new FlatTree();
  readonly #known = computedStyles(this.#tree);
  readonly #rulesIn: (root: DomParent) => RuleSet;
  /** Each level of `var()` can double the work. */
  #referencesLeft = 1000;

  constructor(element: DomElement) {
    const shared = remember(parsed, element.ownerDocument as object, () => new Map<string, RuleSet>());
    if (shared.size > MOST_PARSED) shared.clear();
    this.#rulesIn = memoized((root: DomParent) => ruleSetOf(root, shared));
    // The cascade then finds these roots read already, where it would parse the sheets of each anew.
    for (let at: DomElement | null = element; at; at = this.#tree.parentOf(at)) {
      this.#rulesIn(this.#tree.rootOf(at));
      if (at.shadowRoot) this.#rulesIn(at.shadowRoot);
    }
  }

  value(element: DomElement, property: string, pseudo: string): string {
    if (isCustom(property)) return this.#variable(element, property, pseudo, 0) ?? "";
    if (PROPERTIES[property]) return this.#known(element, property, pseudo);
    const longhands = longhandsOf(property);
    if (longhands && shorthandOf(longhands[0]) === property) {
      const values = longhands.map((longhand) => this.#other(element, longhand, pseudo));
      return (values.every(Boolean) && join(property, values)) || "";
    }
    return this.#other(element, property, pseudo);
  }

  #other(element: DomElement, property: string, ownPseudo: string): string {
    let pseudo = ownPseudo;
    for (let at: DomElement | null = element; at; at = pseudo ? at : this.#tree.parentOf(at), pseudo = "") {
      const value = this.#specified(at, property, pseudo);
      if (value === UNTOLD) return "";
      if (value === "inherit") continue;
      if (value && !/^(initial|unset|revert)$/.test(value)) return value;
      if (value === "initial" || !isInherited(property)) break;
      if (
        property === "direction" &&
        value !== "unset" &&
        !pseudo &&
        at.matches("bdi,[dir=ltr i],[dir=rtl i],[dir=auto i]")
      )
        return at.matches(":dir(rtl)") ? "rtl" : "ltr";
    }
    return property === "direction" ? "ltr" : "";
  }

  #specified(element: DomElement, property: string, pseudo: string): string | undefined {
    const value = cascadedValue(element, property, pseudo, this.#tree, this.#rulesIn);
    if (value === undefined || !VARIABLE.test(value)) return value;
    const text = this.#substitute(element, value, pseudo, 0);
    if (text === null) return "unset";
    if (!text.startsWith(`${UNTOLD} `)) return writeValue(property, text) ?? "unset";
    // Only now can the shorthand be taken apart.
    return Block.parse(text.slice(UNTOLD.length + 1).replace(" ", ":")).get(property)?.value ?? UNTOLD;
  }

  #variable(element: DomElement, name: string, pseudo: string, depth: number): string | null {
    const value: string | null = this.#known(element, name, pseudo);
    if (value === null || !VARIABLE.test(value)) return value;
    // The cascade leaves a `var()` inside another function. It means what it does where the value was inherited from.
    let owner = element;
    for (let at = this.#tree.parentOf(owner); at && this.#known(at, name) === value; at = this.#tree.parentOf(at))
      owner = at;
    return this.#substitute(owner, value, owner === element ? pseudo : "", depth + 1);
  }

  /** Gives `null` if a `var()` has neither a value nor a fallback. */
  #substitute(element: DomElement, text: string, pseudo: string, depth: number): string | null {
    if (depth > MAX_DEPTH) return null;
    let result = "";
    for (const { text: written, name, inner } of tokenize(text)) {
      let piece: string | null = written;
      if (inner && name === "var") {
        if (this.#referencesLeft-- < 0) return null;
        const comma = findStop(inner, 0, ",");
        const variable = inner.slice(0, comma).trim();
        piece = isCustom(variable) ? this.#variable(element, variable, pseudo, depth) : null;
        if (comma < inner.length) piece ??= this.#substitute(element, inner.slice(comma + 1), pseudo, depth + 1);
      } else if (inner && name !== "url" && VARIABLE.test(inner)) {
        const inside = this.#substitute(element, inner, pseudo, depth + 1);
        piece = inside === null ? null : written.replace(inner, () => inside);
      }
      if (piece === null || result.length > MAX_EXPANSION) return null;
      result += piece;
    }
    return result.trim();
  }
}

/** It is live, and empty while the element is out of the page. It lists only the properties that always have a value. */
export function getComputedStyle(element: Element, pseudoElement?: string | null): CSSStyleDeclaration {
  if (!isOurNode(element) || !isElement(element))
    throw new TypeError(`getComputedStyle takes an element, but this is ${describeValue(element)}.`);
  const pseudo = pseudoElement?.startsWith(":") ? pseudoElement.toLowerCase().replace(/^::?/, "::") : "";
  const subject = element as unknown as DomElement;
  return new CSSStyleDeclaration({
    find: (property) =>
      element.isConnected
        ? { value: new Reading(subject).value(subject, property, pseudo), isImportant: false }
        : undefined,
    read() {
      // Only its names are read.
      const block = new Block();
      for (const name of element.isConnected ? Object.keys(PROPERTIES) : []) block.set(name, "initial", false);
      return block;
    },
    write: () => fail("NoModificationAllowedError", "A computed style is read-only. Write to the element's `style`."),
  });
}
