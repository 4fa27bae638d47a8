import { type DomElement, type DomParent, hostOf } from "../dom.ts";
import type { FlatTree } from "../flat-tree.ts";
import { remember } from "./remember.ts";
import { indexOf, type RuleSet, ruleSetOf, type SharedSheets, validDeclarations } from "./rule-set.ts";
import { isValid, keysOf, matches, type Reach, type Selector, type StyleRule } from "./selectors.ts";
import { type Declaration, type Declarations, parseStyleAttribute } from "./sheet.ts";

/** A tree whose sheets can style an element. */
interface Source {
  readonly rules: RuleSet;
  readonly reach: Reach;
  readonly host: DomElement | null;
  /** The slot for `::slotted()`, the host for `::part()`, and otherwise the element. */
  readonly owner: DomElement;
}

/** What the cascade has learnt about an element. */
export interface Styled {
  readonly element: DomElement;
  /** From the outermost tree to the innermost. */
  readonly sources: Source[];
  readonly inline?: Declarations;
  keys?: string[];
}

interface Candidate {
  readonly declaration: Declaration;
  /** Compared item by item: importance, tree, layer, specificity, order. */
  readonly priority: number[];
  readonly source: Source;
  readonly selector?: Selector;
}

/** Above every layer, whichever way importance turns them. */
const STYLE_ATTRIBUTE_RANK = 2 ** 32;

function highestFirst({ priority: left }: Candidate, { priority: right }: Candidate): number {
  const index = left.findIndex((item, at) => item !== right[at]);
  return index < 0 ? 0 : right[index] - left[index];
}

/** Picks among the author's declarations, for one call. https://drafts.csswg.org/css-cascade-5/#cascade-sort */
export class Cascade {
  private readonly tree: FlatTree;
  private readonly ruleSets = new Map<DomParent, RuleSet>();
  private readonly shared: SharedSheets = { serialized: new Map(), ruleSets: new Map() };

  constructor(tree: FlatTree) {
    this.tree = tree;
  }

  rulesIn(root: DomParent): RuleSet {
    return remember(this.ruleSets, root, () => ruleSetOf(root, this.shared));
  }

  prepare(element: DomElement): Styled {
    const { tree } = this;
    const sources: Source[] = [];
    const add = (reach: Reach, owner: DomElement, root = tree.rootOf(owner)): void => {
      sources.push({ rules: this.rulesIn(root), reach, host: hostOf(root), owner });
    };
    const host = hostOf(tree.rootOf(element));
    if (host && element.hasAttribute("part")) add("::part", host);
    add("", element);
    for (let slot = tree.slotOf(element); slot; slot = tree.slotOf(slot)) add("::slotted", slot);
    if (element.shadowRoot) add(":host", element, element.shadowRoot);
    const style = element.getAttribute("style");
    return { element, sources, inline: style ? parseStyleAttribute(style) : undefined };
  }

  /** The value that wins, if the author gave any. `pseudo` is empty for the element itself. */
  valueOf(styled: Styled, property: string, pseudo: string): string | undefined {
    const candidates: Candidate[] = [];
    styled.sources.forEach((source, depth) => {
      const offer = (declaration: Declaration, order: number, selector?: Selector): void => {
        // Importance reverses the order of trees and of layers.
        const sign = declaration.isImportant ? -1 : 1;
        const layer = selector ? sign * declaration.layer.rank : STYLE_ATTRIBUTE_RANK;
        const priority = [-sign, -sign * depth, layer, selector?.specificity ?? 0, order];
        candidates.push({ declaration, priority, source, selector });
      };
      const byKey = indexOf(source.rules, property).get(source.reach + pseudo);
      if (byKey) {
        styled.keys ??= keysOf(styled.element);
        for (const key of styled.keys) {
          for (const entry of byKey.get(key) ?? []) offer(entry.declaration, entry.order, entry.selector);
        }
      }
      if (styled.inline?.has(property) && !source.reach && !pseudo) {
        for (const [order, declaration] of validDeclarations(styled.inline, property).entries())
          offer(declaration, order);
      }
    });

    const reverted: unknown[] = [];
    for (const { declaration, source, selector } of candidates.sort(highestFirst)) {
      if (reverted.includes(declaration.layer)) continue;
      if (selector && !this.applies(selector, declaration.rule as StyleRule, source, styled.element)) continue;
      if (declaration.value !== "revert-layer") return declaration.value;
      reverted.push(declaration.layer);
    }
    return undefined;
  }

  private applies(selector: Selector, rule: StyleRule, { host, owner }: Source, element: DomElement): unknown {
    return (
      matches(element, selector.subject) &&
      (!selector.owner || matches(owner, selector.owner)) &&
      selector.hostTests.every(({ name, inner = "*" }) => {
        let candidate = host;
        while (candidate && !matches(candidate, inner))
          candidate = name === ":host" ? null : this.tree.parentOf(candidate);
        return candidate;
      }) &&
      !(rule.excluded && matches(element, rule.excluded)) &&
      isValid(rule, element)
    );
  }
}
