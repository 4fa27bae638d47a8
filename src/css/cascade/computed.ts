// Turns the values that win the cascade into computed values: keywords, inheritance, `var()` and blockification.
import type { DomElement, DomParent } from "../dom.ts";
import type { FlatTree } from "../flat-tree.ts";
import { memoized } from "../remember.ts";
import { type Cascade, cascadeFor } from "./cascade.ts";
import { CONTROL, defaultValue, isNeverDisplayed, presentationalHint } from "./defaults.ts";
import { PROPERTIES, parseValue, VARIABLE } from "./properties.ts";
import { type RuleSet, ruleSetOf } from "./rule-set.ts";
import { findStop, MAX_DEPTH, MAX_EXPANSION, tokenize } from "./syntax.ts";

/**
 * An element or a pseudo-element. A custom property that has no value is `null`. It is a class because V8 would learn
 * to put literals straight into its old generation, from where they keep whole documents alive.
 */
class Box {
  readonly element: DomElement;
  readonly cascade: Cascade;
  readonly pseudo: string;
  readonly values: Record<string, string | null | undefined> = {};

  constructor(element: DomElement, cascade: Cascade, pseudo: string) {
    this.element = element;
    this.cascade = cascade;
    this.pseudo = pseudo;
  }
}

/** Kept like a property: the `display` of the nearest box that is not `contents`, which lays the children out. */
const LAYOUT = "layout";

// https://drafts.csswg.org/css-display-3/#transformations
function blockified(display: string): string {
  return /^(inline$|table-|ruby-)/.test(display) ? "block" : display.replace(/inline./, "");
}

/** Computes styles as they are asked for. It remembers them, so each call makes its own. */
export function computedStyles(tree: FlatTree): (element: DomElement, property: string, pseudo?: string) => string {
  const sharedRuleSets = new Map<string, RuleSet>();
  const rulesIn = memoized((root: DomParent) => ruleSetOf(root, sharedRuleSets));
  const ownBoxOf = memoized(
    (element: DomElement) => new Box(element, cascadeFor(element, tree, rulesIn, element.getAttribute("style")), ""),
  );
  const pseudoBoxes = memoized((pseudo: string) =>
    memoized((element: DomElement) => new Box(element, ownBoxOf(element).cascade, pseudo)),
  );
  let variableDepth = 0;

  function parentOf({ element, pseudo }: Box): Box | null {
    const parent = pseudo ? element : tree.parentOf(element);
    return parent && ownBoxOf(parent);
  }

  /** Ancestors are worked out from the top down, so that each finds its parent ready and nothing recurses. */
  function inherited(box: Box, property: string): string | null {
    const pending: Box[] = [];
    let known = parentOf(box);
    for (; known && known.values[property] === undefined; known = parentOf(known)) pending.push(known);
    let value = known?.values[property] ?? null;
    for (const ancestor of pending.reverse()) value = computed(ancestor, property);
    return value;
  }

  /** Replaces each `var()`. Gives `null` if one has neither a value nor a fallback. */
  function substitute(box: Box, text: string): string | null {
    if (variableDepth > MAX_DEPTH) return null;
    variableDepth++;
    let result: string | null = "";
    for (const { text: written, name, inner } of tokenize(text)) {
      let piece: string | null = written;
      if (inner && name === "var") {
        const comma = findStop(inner, 0, ",");
        const variable = inner.slice(0, comma).trim();
        piece = variable.startsWith("--") ? computed(box, variable) : null;
        if (comma < inner.length) piece ??= substitute(box, inner.slice(comma + 1));
      }
      result = piece === null || result === null || result.length > MAX_EXPANSION ? null : result + piece;
    }
    variableDepth--;
    return result?.trim() ?? null;
  }

  /** What `@property` says about it, which only a document's own sheets can. */
  function customProperty(element: DomElement, name: string): { initial: string | null; inherits: boolean } {
    const { declarations } = rulesIn(element.ownerDocument as DomParent);
    return {
      initial: declarations.get(`${name} initial-value`)?.[0].value ?? null,
      inherits: declarations.get(`${name} inherits`)?.[0].value !== "false",
    };
  }

  function specified(box: Box, property: string): string | null {
    const { element, pseudo } = box;
    let value = box.cascade(property, pseudo);
    if (value === undefined) {
      const hint = !pseudo && presentationalHint(element, property);
      if (hint) value = parseValue(property, hint);
    } else if (VARIABLE.test(value)) {
      // A reference back to this property finds it without a value, which ends the cycle.
      box.values[property] = null;
      const substituted = substitute(box, value);
      value = substituted === null ? undefined : parseValue(property, substituted);
      value ??= PROPERTIES[property] ? "unset" : "initial";
    }
    if (value === undefined || value === "revert") value = defaultValue(element, property, pseudo) || "unset";
    if (value !== "unset" && value !== "inherit" && value !== "initial") return value;

    const { initial, inherits } = PROPERTIES[property] ?? customProperty(element, property);
    return value === "inherit" || (value === "unset" && inherits) ? (inherited(box, property) ?? initial) : initial;
  }

  function displayOf(box: Box): string {
    const { element } = box;
    const name = box.pseudo ? "" : element.localName;
    let display = name && isNeverDisplayed(element) ? "none" : (specified(box, "display") as string);
    if (display === "inline" && CONTROL.test(name)) display = "inline-block";
    const block = blockified(display);
    const isBlockified =
      block !== display &&
      (/flex|grid/.test(inherited(box, LAYOUT) ?? "") ||
        computed(box, "float") !== "none" ||
        /absolute|fixed/.test(computed(box, "position") as string));
    return isBlockified ? block : display;
  }

  function compute(box: Box, property: string): string | null {
    if (property === "display") return displayOf(box);
    if (property === LAYOUT) {
      const display = computed(box, "display");
      return display === "contents" ? inherited(box, LAYOUT) : display;
    }
    const value = specified(box, property);
    return property === "content" && box.pseudo && value === "normal" ? "none" : value;
  }

  function computed(box: Box, property: string): string | null {
    if (box.values[property] === undefined) box.values[property] = compute(box, property);
    return box.values[property];
  }

  return (element, property, pseudo) =>
    computed(pseudo ? pseudoBoxes(pseudo)(element) : ownBoxOf(element), property) as string;
}
