// css-select ties selectors to the element that was asked in ways that CSS does not. These spell that out in CSS.
import type { ComplexSelector, SelectorList, SimpleSelector } from "../../../css/ast.ts";
import { SCOPE } from "./parts.ts";

function listsIn(part: SimpleSelector): SelectorList {
  if (part.kind === "nth") return typeof part.among === "string" ? [] : part.among;
  return "selectors" in part ? part.selectors : [];
}

function mentionsScope(selector: ComplexSelector): boolean {
  return selector.some(({ parts }) => parts.some((part) => part === SCOPE || listsIn(part).some(mentionsScope)));
}

/** The selector with `:scope >` at its start written as just `>`. */
function withoutLeadingScope(selector: ComplexSelector): ComplexSelector {
  const [{ combinator, parts }, ...rest] = selector;
  return combinator === null && parts.length === 1 && parts[0] === SCOPE && rest.length > 0 ? rest : selector;
}

/** Whether a match may lie among the later siblings of the element that was asked, not inside it. */
export function looksSideways(list: SelectorList): boolean {
  return list.some((selector) => /[+~]/.test(withoutLeadingScope(selector)[0].combinator ?? ""));
}

/** Whether whatever matches inside an element also matches inside each element around that. */
export function growsWithScope(list: SelectorList, isNegated = false): boolean {
  return list.every(
    (selector) =>
      selector[0].combinator === null &&
      !(isNegated && selector.length > 1) &&
      selector.every(({ parts }) =>
        parts.every(
          (part) =>
            part !== SCOPE && (part.kind === "has" || growsWithScope(listsIn(part), isNegated || part.kind !== "is")),
        ),
      ),
  );
}

/** In `:has(a b)`, the `a` may be the element itself. */
function spellOutHas(list: SelectorList, confined: boolean): SimpleSelector {
  const has = (selector: ComplexSelector): SimpleSelector => ({ kind: "has", selectors: [selector] });
  const alternatives = list.flatMap((written) => {
    const [first, ...rest] = withoutLeadingScope(written).map(({ combinator, parts }) => ({
      combinator,
      // What stands before a `<` belongs to the selector around it, and is confined as that is.
      parts: parts.map((part) => spellOutPart(part, confined && part.kind === "where")),
    }));
    const below = [has([{ ...first, combinator: first.combinator ?? " " }, ...rest])];
    const mayStartHere = (first.combinator ?? " ") === " " && rest.length > 0 && !/[+~]/.test(rest[0].combinator ?? "");
    return mayStartHere ? [below, [...first.parts, has(rest)]] : [below];
  });
  return { kind: "is", selectors: alternatives.map((parts) => [{ combinator: null, parts }]) };
}

function spellOutPart(part: SimpleSelector, confined: boolean): SimpleSelector {
  if (part.kind === "has") return spellOutHas(part.selectors, confined);
  if (part.kind === "nth" && typeof part.among !== "string") return { ...part, among: spellOut(part.among, confined) };
  return "selectors" in part ? { ...part, selectors: spellOut(part.selectors, confined) } : part;
}

/**
 * Gives a leading combinator its `:scope`. With `confined`, every selector that does not mention `:scope`, those in
 * `:is()` and `:not()` included, has to match wholly inside it.
 */
export function spellOut(list: SelectorList, confined: boolean): SelectorList {
  return list.map((selector) => {
    const [first, ...rest] = selector.map(({ combinator, parts }) => ({
      combinator,
      parts: parts.map((part) => spellOutPart(part, confined)),
    }));
    const combinator = first.combinator ?? (confined && !mentionsScope(selector) ? " " : null);
    if (combinator === null) return [first, ...rest];
    return [{ combinator: null, parts: [SCOPE] }, { ...first, combinator }, ...rest];
  });
}
