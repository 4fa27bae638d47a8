// Picks among the author's declarations. https://drafts.csswg.org/css-cascade-5/#cascade-sort
import { type DomElement, type DomParent, hostOf } from "../dom.ts";
import type { FlatTree } from "../flat-tree.ts";
import { matchesInTree } from "./matcher.ts";
import { parseValue } from "./properties.ts";
import { type Entry, indexOf, type RuleSet } from "./rule-set.ts";
import { isValid, keysOf, matches, type Reach, type Selector, type StyleRule } from "./selectors.ts";
import { parseStyleAttribute } from "./sheet.ts";

/** Gives the value that wins, if the author gave any. `pseudo` is empty for the element itself. */
export type Cascade = (property: string, pseudo: string) => string | undefined;

/** A tree whose sheets can style an element. */
interface Source {
  readonly rules: RuleSet;
  readonly reach: Reach;
  readonly host: DomElement | null;
  /** The slot for `::slotted()`, the host for `::part()`, and otherwise the element. */
  readonly owner: DomElement;
}

interface Candidate extends Entry {
  /** The place of its source, counted from the outermost. */
  readonly depth: number;
}

function highestFirst(left: Candidate, right: Candidate): number {
  // Importance reverses the order of trees and of layers, but `style=""` stays above the rules of its own tree.
  const direction = left.declaration.isImportant ? -1 : 1;
  return (
    Number(right.declaration.isImportant) - Number(left.declaration.isImportant) ||
    direction * (left.depth - right.depth) ||
    Number(!right.selector) - Number(!left.selector) ||
    direction * (right.declaration.layer.rank - left.declaration.layer.rank) ||
    (right.selector?.specificity ?? 0) - (left.selector?.specificity ?? 0) ||
    right.declaration.order - left.declaration.order
  );
}

export function cascadeFor(
  element: DomElement,
  tree: FlatTree,
  rulesIn: (root: DomParent) => RuleSet,
  style: string | null,
): Cascade {
  const inline = style ? parseStyleAttribute(style) : undefined;
  const sources: Source[] = [];
  const addSource = (reach: Reach, owner: DomElement, root = tree.rootOf(owner)): void => {
    sources.push({ rules: rulesIn(root), reach, host: hostOf(root), owner });
  };
  const ownHost = hostOf(tree.rootOf(element));
  if (ownHost && element.hasAttribute("part")) addSource("::part", ownHost);
  addSource("", element);
  for (let slot = tree.slotOf(element); slot; slot = tree.slotOf(slot)) addSource("::slotted", slot);
  if (element.shadowRoot) addSource(":host", element, element.shadowRoot);

  let keys: string[] | undefined;

  const applies = (selector: Selector, rule: StyleRule, { host, owner }: Source): boolean | undefined =>
    matchesInTree(element, selector.subject, tree) &&
    (!selector.owner || matches(owner, selector.owner)) &&
    selector.hostTests.every(({ name, inner = "*" }) => {
      let tried = host;
      while (tried && !matches(tried, inner)) tried = name === ":host" ? null : tree.parentOf(tried);
      return tried;
    }) &&
    !(rule.excluded && matches(element, rule.excluded)) &&
    isValid(rule, element);

  return (property, pseudo) => {
    const candidates: Candidate[] = [];
    for (let depth = 0; depth < sources.length; depth++) {
      const { rules, reach } = sources[depth];
      if (inline && !reach && !pseudo) {
        for (const declaration of inline.get(property) ?? []) candidates.push({ declaration, depth });
      }
      const byKey = rules.declarations.has(property) && indexOf(rules, property).get(reach + pseudo);
      if (!byKey) continue;
      keys ??= keysOf(element);
      for (const key of keys) {
        for (const { declaration, selector } of byKey.get(key) ?? []) candidates.push({ declaration, selector, depth });
      }
    }
    if (candidates.length === 0) return undefined;

    let reverted: Candidate | undefined;
    for (const candidate of candidates.sort(highestFirst)) {
      const { declaration, selector, depth } = candidate;
      if (depth === reverted?.depth && declaration.layer.rank >= reverted.declaration.layer.rank) continue;
      if (selector && !applies(selector, declaration.rule as StyleRule, sources[depth])) continue;
      const value = parseValue(property, declaration.value);
      if (value === "revert-layer") reverted = candidate;
      else if (value !== undefined) return value;
    }
    return undefined;
  };
}
