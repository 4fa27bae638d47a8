// css-select ties selectors to the element that was asked in ways that CSS does not. These spell that out in CSS.
import type { Combinator, ComplexSelector, SelectorList, SimpleSelector } from "../../../css/ast.ts";
import { compileSelector } from "../../../css/compile.ts";
import { Query } from "../../../css/query.ts";
import { ANYTHING, ELEMENT, extension, NOTHING, ROOT, SCOPE } from "./parts.ts";

export const enum Reach {
  /** Selectors that do not mention `:scope` have to start within it, those in `:is()` and `:not()` included. */
  Confined,
  Free,
  /** Nothing was asked, so `:scope` is the top of the tree. */
  Unscoped,
}

function compound(...parts: SimpleSelector[]): ComplexSelector {
  return [{ combinator: null, parts }];
}

const SCOPE_OR_INSIDE: SimpleSelector = {
  kind: "is",
  selectors: [compound(SCOPE), [...compound(SCOPE), { combinator: " ", parts: [ANYTHING] }]],
};

function listsIn(part: SimpleSelector): SelectorList {
  if (part.kind === "nth") return typeof part.among === "string" ? [] : part.among;
  return "selectors" in part ? part.selectors : [];
}

function somePart(selector: ComplexSelector, passes: (part: SimpleSelector) => boolean): boolean {
  return selector.some(({ parts }) => parts.some(passes));
}

/** The reader keeps the kind `where` for what stands before a `<`. */
function isChildCondition(part: SimpleSelector): boolean {
  return part.kind === "where";
}

function mentionsScope(selector: ComplexSelector): boolean {
  return somePart(selector, (part) => part === SCOPE || (part.kind !== "nth" && listsIn(part).some(mentionsScope)));
}

function hasCombinator(selector: ComplexSelector): boolean {
  return selector.length > 1 || selector[0].combinator !== null || somePart(selector, isChildCondition);
}

/** The selector with `:scope >` at its start written as just `>`. */
function withoutLeadingScope(selector: ComplexSelector): ComplexSelector {
  const [{ combinator, parts }, ...rest] = selector;
  return combinator === null && parts.length === 1 && parts[0] === SCOPE && rest.length > 0 ? rest : selector;
}

function startsSideways(selector: ComplexSelector): boolean {
  const [{ combinator, parts }] = withoutLeadingScope(selector);
  if (combinator !== null) return combinator === "+" || combinator === "~";
  return parts.some((part) => isChildCondition(part) && looksSideways(listsIn(part)));
}

/** Whether a match may lie among the later siblings of the element that was asked, not inside it. */
export function looksSideways(list: SelectorList): boolean {
  return list.some(startsSideways);
}

/** Whether one of the selectors is a bare `*`. Where nothing confines it, the others are then not looked at. */
export function takesAnything(list: SelectorList): boolean {
  const asksNothing = (part: SimpleSelector): boolean =>
    part === ANYTHING || (part.kind === "is" && takesAnything(part.selectors));
  return list.some((selector) => !hasCombinator(selector) && selector[0].parts.every(asksNothing));
}

/** Whether whatever matches inside an element also matches inside each element around that. */
export function growsWithScope(list: SelectorList, isNegated = false): boolean {
  const grows = (part: SimpleSelector): boolean =>
    part !== SCOPE && (part.kind === "has" || growsWithScope(listsIn(part), isNegated || part.kind !== "is"));
  return list.every(
    (selector) =>
      selector[0].combinator === null &&
      !(isNegated && hasCombinator(selector)) &&
      selector.every(({ parts }) => parts.every(grows)),
  );
}

/** Whether a part's answer for an element depends on nothing but which side of the scope the element is on. */
function isSelfContained(part: SimpleSelector): boolean {
  if (part === SCOPE || isChildCondition(part)) return false;
  if (part.kind === "has") return !part.selectors.some(mentionsScope);
  return listsIn(part).every((selector) => !hasCombinator(selector) && selector[0].parts.every(isSelfContained));
}

/** Whether the selectors nested in a part only go down from where they start, and so never leave the scope. */
function staysInside(part: SimpleSelector): boolean {
  if (part === SCOPE || isChildCondition(part) || part.kind === "has") return isSelfContained(part);
  return listsIn(part).every(
    (selector) =>
      selector.every(({ combinator }) => combinator !== "+" && combinator !== "~") &&
      !somePart(selector, isChildCondition) &&
      !mentionsScope(selector),
  );
}

/** What a part that stays inside the scope comes to beside it, where no nested selector can match. */
function besideScope(part: SimpleSelector): SimpleSelector {
  if (part.kind === "has" || listsIn(part).length === 0) return spellOutPart(part, Reach.Free);
  return part.kind === "not" ? ANYTHING : NOTHING;
}

/** How far from the scope a match can lie, counted in `step` combinators. `leap` goes any distance the same way. */
function farthest(list: SelectorList, step: Combinator, leap: Combinator): number {
  let most = 0;
  for (const selector of list) {
    const combinators = withoutLeadingScope(selector).map(({ combinator }) => combinator);
    if (combinators.includes(null) || combinators.includes(leap)) return Number.POSITIVE_INFINITY;
    most = Math.max(most, combinators.filter((combinator) => combinator === step).length);
  }
  return most;
}

/** How many levels below the scope a match can lie. */
export function deepestMatch(list: SelectorList): number {
  return list.some((selector) => somePart(selector, isChildCondition))
    ? Number.POSITIVE_INFINITY
    : farthest(list, ">", " ");
}

/** `:has()` by a search of its own from each element. This is always right, but shares no work between elements. */
function searchingHas(list: SelectorList): SimpleSelector {
  const test = compileSelector(spellOut(list, Reach.Confined, true));
  const siblings = looksSideways(list) ? farthest(list, "+", "~") : 0;
  const levels = farthest(list, ">", " ");
  return extension("tree", (element, { tree }) => {
    const query = new Query(tree, element);
    const pending: [candidate: object, level: number][] = [[element, 0]];
    for (let next = tree.nextElement(element); next && pending.length <= siblings; next = tree.nextElement(next)) {
      pending.push([next, 0]);
    }
    for (const [candidate, level] of pending) {
      if (candidate !== element && test(candidate, query)) return true;
      if (level === levels) continue;
      for (let child = tree.firstElement(candidate); child; child = tree.nextElement(child))
        pending.push([child, level + 1]);
    }
    return false;
  });
}

/** An argument with a combinator makes the element the scope, and in `:has(a b)` the `a` may be the element itself. */
function spellOutHas(list: SelectorList): SimpleSelector {
  const has = (selector: ComplexSelector): SimpleSelector => ({ kind: "has", selectors: [selector] });
  if (!list.some(hasCombinator)) {
    return has([{ combinator: " ", parts: [{ kind: "is", selectors: spellOut(list, Reach.Unscoped, true) }] }]);
  }
  const relatives = list.map(withoutLeadingScope);
  const isPlain = looksSideways(list) ? staysInside : isSelfContained;
  if (relatives.some((selector) => somePart(selector, (part) => !isPlain(part)))) return searchingHas(list);
  if (looksSideways(list) && !list.every(startsSideways)) return searchingHas(list);

  const alternatives = relatives.flatMap((selector) => {
    const spell = startsSideways(selector) ? besideScope : (part: SimpleSelector) => spellOutPart(part, Reach.Free);
    const [first, ...rest] = selector.map(({ combinator, parts }) => ({ combinator, parts: parts.map(spell) }));
    const below = compound(has([{ ...first, combinator: first.combinator ?? " " }, ...rest]));
    const mayStartHere = (first.combinator ?? " ") === " " && rest.length > 0 && !startsSideways(rest);
    return mayStartHere ? [below, compound(...first.parts, has(rest))] : [below];
  });
  return { kind: "is", selectors: alternatives };
}

function spellOutPart(part: SimpleSelector, reach: Reach): SimpleSelector {
  if (part === SCOPE) return reach === Reach.Unscoped ? ROOT : part;
  if (part.kind === "has") return { kind: "is", selectors: [compound(ELEMENT, spellOutHas(part.selectors))] };
  if (part.kind === "nth" && typeof part.among !== "string")
    return { ...part, among: spellOut(part.among, reach, true) };
  return "selectors" in part ? { ...part, selectors: spellOut(part.selectors, reach, true) } : part;
}

function spellOutSelector(
  written: ComplexSelector,
  reach: Reach,
  isNested: boolean,
  confines: boolean,
): ComplexSelector {
  const [first, ...rest] = withoutLeadingScope(written).map(({ combinator, parts }) => ({
    combinator,
    parts: parts.map((part): SimpleSelector => {
      if (!isChildCondition(part)) return spellOutPart(part, reach);
      const child = spellOutSelector(listsIn(part)[0], reach, isNested, confines);
      return { kind: "has", selectors: [[{ combinator: ">", parts: [{ kind: "is", selectors: [child] }] }]] };
    }),
  }));
  // With a `<`, the selector really starts inside its first compound.
  const combinator = first.combinator ?? (confines && !somePart(written, isChildCondition) ? " " : null);
  if (combinator === null) return [first, ...rest];
  if (combinator === " " && isNested && reach !== Reach.Unscoped) {
    return [{ combinator: null, parts: [...first.parts, SCOPE_OR_INSIDE] }, ...rest];
  }
  return [...compound(spellOutPart(SCOPE, reach)), { ...first, combinator }, ...rest];
}

/** Gives each selector the `:scope` that it implies. One that is nested in another may start at the scope itself. */
export function spellOut(list: SelectorList, reach: Reach, isNested = false): SelectorList {
  return list.map((selector) =>
    spellOutSelector(selector, reach, isNested, reach === Reach.Confined && !mentionsScope(selector)),
  );
}
