// The DOM's own `matches` does the matching. Selectors are only taken apart here for what it cannot tell: specificity,
// a key to index by, nesting, and the parts that reach into pseudo-elements or across shadow roots.
import { splitTokens } from "../ascii.ts";
import type { DomElement } from "../dom.ts";
import {
  MAX_DEPTH,
  MAX_EXPANSION,
  replacePieces,
  splitAtCommas,
  type Token,
  textOf,
  tokenize,
  unescaped,
} from "./syntax.ts";

export interface StyleRule {
  readonly text: string;
  readonly parent?: StyleRule;
  readonly isScope?: boolean;
  /** Matches what is beyond the limit of an enclosing `@scope`. */
  readonly excluded?: string;
  selectors?: Selector[];
  /** What `&` stands for inside it. */
  asParent?: string;
  isValid?: boolean;
}

/** How the styled element relates to the tree that the sheet is in. */
export type Reach = "" | ":host" | "::slotted" | "::part";

export interface Selector {
  /** With nesting resolved. */
  readonly text: string;
  readonly specificity: number;
  /** The reach, followed by `::before` or `::after` if it ends in one. */
  readonly target: string;
  /** Any element that matches has one of these among its `keysOf`. */
  readonly keys: string[];
  /** What the styled element must match. */
  readonly subject: string;
  /** What the slot of `::slotted()`, or the host of `::part()`, must match. */
  readonly owner?: string;
  /** The leading `:host`, `:host()` and `:host-context()`. */
  readonly hostTests: Token[];
}

const enum Weight {
  Type = 1,
  Class = 1 << 10,
  Id = 1 << 20,
}

const COMBINATOR = /^[\s>+~]/;
const TYPE = /^[-\w\\\x80-\uffff]/;

// https://drafts.csswg.org/selectors-4/#specificity-rules
function specificityOf(tokens: Token[], depth: number): number {
  let sum = 0;
  for (const { text, name, inner } of tokens) {
    if (text[0] === "#") sum += Weight.Id;
    else if (TYPE.test(name) || /^::|^:(before|after)$/.test(name)) sum += Weight.Type;
    else if (/^[.[:]/.test(text) && !/^:(is|not|has|where)$/.test(name)) sum += Weight.Class;
    const list = /^:(is|not|has|host|:slotted)/.test(name)
      ? inner
      : name.startsWith(":nth") && inner?.split(/\sof\b(.*)/is)[1];
    if (list && depth < MAX_DEPTH) {
      sum += splitAtCommas(list).reduce((most, item) => Math.max(most, specificityOf(tokenize(item), depth + 1)), 0);
    }
  }
  return sum;
}

/** Keys are in lower case, since quirks mode ignores the case of classes and ids. */
function toKey(name: string): string {
  return unescaped(name).toLowerCase();
}

function subjectKeys(tokens: Token[], depth: number): string[] {
  const compound = tokens.slice(tokens.findLastIndex(({ text }) => COMBINATOR.test(text)) + 1);
  const best = compound.findLast(({ name }) => /^[.#]/.test(name)) ?? compound.findLast(({ name }) => TYPE.test(name));
  if (best) return [toKey(best.name)];
  for (const { text, name, inner = "" } of compound) {
    const attribute = /^\[[-\w]+(?=[\]=~^$*])/.exec(text);
    if (attribute) return [toKey(attribute[0])];
    if (/^:(is|where)$/.test(name) && depth < MAX_DEPTH) {
      return [...new Set(splitAtCommas(inner).flatMap((item) => subjectKeys(tokenize(item), depth + 1)))];
    }
  }
  return ["*"];
}

export function keysOf(element: DomElement): string[] {
  const keys = ["*", element.localName.toLowerCase()];
  for (const name of element.getAttributeNames()) {
    keys.push(`[${name.toLowerCase()}`);
    if (name === "id") keys.push(`#${element.getAttribute(name)?.toLowerCase()}`);
    if (name !== "class") continue;
    for (const each of splitTokens((element.getAttribute(name) as string).toLowerCase())) keys.push(`.${each}`);
  }
  return keys;
}

/** Supplies the `*` that is implied where a selector stops short, as `a > ::before` does without its pseudo-element. */
function completed(tokens: Token[]): string {
  return textOf(tokens) + (COMBINATOR.test(tokens.at(-1)?.text ?? " ") ? "*" : "");
}

function parseSelector(text: string): Selector {
  let tokens = tokenize(text);
  const specificity = specificityOf(tokens, 0);
  const pseudo = /^::?(before|after)$/.exec(tokens.at(-1)?.name ?? "");
  if (pseudo) tokens.pop();

  let reach = "";
  const hostEnd = tokens.findIndex(({ name }) => !/^:host(-context)?$/.test(name));
  const hostTests = tokens.splice(0, hostEnd < 0 ? tokens.length : hostEnd);
  if (hostTests.length > 0) {
    if (tokens.length === 0) reach = ":host";
    // Not every DOM matches `:host`, so it stays only where a combinator needs it.
    else if (!tokens[0].text.trim()) tokens.shift();
    else if (tokens[0].name !== "::part") tokens.unshift(...tokenize(":host"));
  }

  let owner: string | undefined;
  const crossing = tokens.findIndex(({ name }) => name === "::slotted" || name === "::part");
  if (crossing >= 0) {
    const { name, inner = "" } = tokens[crossing];
    const argument = name === "::part" ? inner.replace(/\s*(\S+)/g, '[part~="$1"]') : inner;
    reach = name;
    owner = completed(tokens.slice(0, crossing));
    tokens = tokenize(argument + textOf(tokens.slice(crossing + 1)));
  }
  const subject = pseudo || reach ? completed(tokens) : textOf(tokens);
  const target = pseudo ? `${reach}::${pseudo[1]}` : reach;
  return { text, specificity, target, keys: subjectKeys(tokens, 0), subject, owner, hostTests };
}

// https://drafts.csswg.org/css-nesting-1/#nest-selector
function resolveNesting(text: string, parent: StyleRule | undefined): string {
  const outer = parent ? selectorsOf(parent) : [];
  const all = parent?.asParent ?? ":where(:root)";
  let uses = 0;
  // `:scope` weighs as much as a class, and so does `:nth-child(n)`, which matches everything.
  const marked = replacePieces(text, (piece) => {
    if (piece === "&" || (piece === ":scope" && parent?.isScope)) uses++;
    return piece !== ":scope" ? piece : parent?.isScope ? "&:nth-child(n)" : ":root";
  });
  if (!text || text.length + (uses + 1) * all.length > MAX_EXPANSION) return "";
  const full = parent && (uses === 0 || COMBINATOR.test(text)) ? `& ${marked}` : marked;
  // A lone parent can stand at the start as it is, which keeps `:host` in sight and asks less of the DOM.
  const plain =
    outer.length === 1 && !outer[0].target.includes("::") ? full.replace(/^&(?![\w&])/, () => outer[0].text) : full;
  return replacePieces(plain, (piece) => (piece === "&" ? all : piece));
}

export function selectorsOf(rule: StyleRule): Selector[] {
  rule.selectors ??= splitAtCommas(rule.text).map((text) => parseSelector(resolveNesting(text, rule.parent)));
  rule.asParent ??= `:is(${rule.selectors.map((selector) => selector.text)})`;
  return rule.selectors;
}

/** Gives nothing if the selector is invalid. */
export function matches(element: DomElement, selector: string): boolean | undefined {
  try {
    return element.matches(selector);
  } catch {
    return undefined;
  }
}

/** One invalid selector drops its whole rule, and the rules nested in it. Any element can be asked. */
export function isValid(rule: StyleRule, element: DomElement): boolean {
  // jsdom rejects most pseudo-elements, so those are taken on trust unless they are another browser's.
  const isKnown = ({ subject }: Selector): boolean =>
    subject.includes("::") ? !/:-(moz|ms)-/.test(subject) : matches(element, subject) !== undefined;
  rule.isValid ??= selectorsOf(rule).every(isKnown) && (!rule.parent || isValid(rule.parent, element));
  return rule.isValid;
}
