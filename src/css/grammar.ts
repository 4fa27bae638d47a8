// https://drafts.csswg.org/selectors-4/#grammar

import { asciiLowerCase } from "../parser/chars.ts";
import { parseAnPlusB } from "./an-plus-b.ts";
import { wordSet } from "./ascii.ts";
import type {
  AttributeOperator,
  AttributeSelector,
  Combinator,
  ComplexSelector,
  NthSelector,
  SelectorList,
  SimpleSelector,
  TypeSelector,
} from "./ast.ts";
import { quote, selectorError } from "./errors.ts";
import { skipPseudoElementArgument } from "./pseudo-element-arguments.ts";
import {
  allowsPseudoClass,
  allowsPseudoElement,
  isPseudoElement,
  LEGACY_PSEUDO_ELEMENTS,
  PSEUDO_CLASSES,
} from "./pseudo-names.ts";
import { Mismatch, TokenStream } from "./token-stream.ts";

/** Parsing and matching recurse over nesting and combinators, so these keep both well inside the stack. */
export const SELECTOR_LIMITS = {
  length: 1_000_000,
  nesting: 128,
  /** For each selector of the outermost list, those in its arguments included. */
  combinators: 1_000,
} as const;

/** What the enclosing functions rule out. */
interface Context {
  depth: number;
  insideHas: boolean;
  /** Inside a function such as `:host()`, at any depth. */
  compoundOnly: boolean;
  allowsPseudoElements: boolean;
  /** The pseudo-element that the selectors describe, as in `::part(a):not(:hover)`. */
  pseudoElement: string | null;
}

const ATTRIBUTE_OPERATORS = wordSet("= ~= |= ^= $= *=");
const EXPLICIT_COMBINATORS = [">", "+", "~"] as const;

class SelectorParser {
  private readonly tokens: TokenStream;
  private combinatorCount = 0;

  constructor(source: string) {
    this.tokens = new TokenStream(source);
  }

  parse(): SelectorList {
    const list = this.commaSeparated(() => {
      this.combinatorCount = 0;
      return this.complex({
        depth: 0,
        insideHas: false,
        compoundOnly: false,
        allowsPseudoElements: true,
        pseudoElement: null,
      });
    });
    if (this.tokens.peek().type !== "end") throw this.tokens.expected("a combinator, a comma or the end");
    return list;
  }

  private commaSeparated<Item>(parseItem: () => Item): Item[] {
    const items: Item[] = [];
    do {
      this.tokens.skipWhitespace();
      items.push(parseItem());
      this.tokens.skipWhitespace();
    } while (this.tokens.take(","));
    return items;
  }

  private list(context: Context, mayCombine = !context.compoundOnly): SelectorList {
    return this.commaSeparated(() => this.complex(context, null, mayCombine));
  }

  /** Drops the selectors that are invalid, where any other list would fail as a whole. */
  private forgivingList(context: Context): SelectorList {
    const { tokens } = this;
    const attempts = this.commaSeparated(() => {
      const start = tokens.index;
      try {
        const selector = this.complex(context);
        // Chromium takes "{" for the end of a valid complex selector, and then refuses the whole function.
        if (tokens.endsArgument() || (tokens.sees("{") && !context.compoundOnly)) return selector;
      } catch (error) {
        if (!(error instanceof Mismatch)) throw error;
      }
      tokens.index = start;
      tokens.skipArgument();
      return null;
    });
    return attempts.filter((selector) => selector !== null);
  }

  private complex(
    context: Context,
    leading: Combinator | null = null,
    mayCombine = !context.compoundOnly,
  ): ComplexSelector {
    const { tokens } = this;
    const compounds: ComplexSelector = [];
    let combinator = leading;
    for (;;) {
      const parts = this.compound(context);
      compounds.push({ combinator, parts });
      const hasSpace = tokens.skipWhitespace();
      const { start } = tokens.peek();
      combinator = this.explicitCombinator() ?? (hasSpace && !tokens.endsArgument() && !tokens.sees("{") ? " " : null);
      if (combinator === null) return compounds;

      if (!mayCombine) throw new Mismatch("this argument cannot have a combinator", start);
      if (parts.some((part) => part.kind === "pseudo-element")) {
        throw new Mismatch("a combinator cannot follow a pseudo-element", start);
      }
      if (++this.combinatorCount > SELECTOR_LIMITS.combinators) {
        throw selectorError(`it has more than ${SELECTOR_LIMITS.combinators} combinators`, tokens.source, start);
      }
    }
  }

  private explicitCombinator(): Combinator | null {
    const combinator = EXPLICIT_COMBINATORS.find((symbol) => this.tokens.take(symbol)) ?? null;
    this.tokens.skipWhitespace();
    return combinator;
  }

  private compound(outer: Context): SimpleSelector[] {
    const { tokens } = this;
    const parts: SimpleSelector[] = [];
    let context = outer;
    for (;;) {
      const { start } = tokens.peek();
      if (tokens.take(":")) {
        const [part, name] = this.pseudo(context, start);
        parts.push(part);
        if (part.kind === "pseudo-element") context = { ...context, pseudoElement: name };
        continue;
      }
      const part = (parts.length === 0 ? this.type() : null) ?? this.subclass();
      if (part === null) break;
      if (context.pseudoElement !== null) throw new Mismatch(`this cannot follow ::${context.pseudoElement}`, start);
      parts.push(part);
    }
    if (parts.length === 0) throw tokens.expected("a selector");
    return parts;
  }

  /** Consumes `*|` or `|`. A query has no way to declare any other prefix. */
  private namespacePrefix(): "any" | "none" | null {
    const { tokens } = this;
    if (tokens.take("|")) return "none";
    if (!tokens.sees("|", 1)) return null;
    const { type, value, start } = tokens.peek();
    if (type !== "ident" && !tokens.sees("*")) return null;
    if (value !== "*") throw new Mismatch(`the namespace prefix ${quote(value)} is not declared`, start);
    tokens.next();
    tokens.next();
    return "any";
  }

  private type(): TypeSelector | null {
    const { tokens } = this;
    const prefix = this.namespacePrefix();
    const namespace = prefix ?? "any";
    if (tokens.take("*")) return { kind: "type", name: null, namespace };
    if (prefix === null && tokens.peek().type !== "ident") return null;
    return { kind: "type", name: tokens.identifier("an element name"), namespace };
  }

  private subclass(): SimpleSelector | null {
    const { tokens } = this;
    const { type, value, start } = tokens.peek();
    if (type === "id") return { kind: "id", name: tokens.next().value };
    if (tokens.take(".")) return { kind: "class", name: tokens.identifier("a class name") };
    if (tokens.take("[")) return this.attribute();
    if (tokens.take("&")) return { kind: "pseudo-class", name: "scope" };
    if ((type === "other" || type === "number") && /^[#.]\d/.test(tokens.source.slice(start, start + 2))) {
      const digit = type === "other" ? value[0] : value[1];
      throw new Mismatch(`a name cannot start with a digit, so write ${digit} as "\\3${digit} "`, start + 1);
    }
    return null;
  }

  private attribute(): AttributeSelector {
    const { tokens } = this;
    tokens.skipWhitespace();
    const namespace = this.namespacePrefix();
    const name = tokens.identifier("an attribute name");
    tokens.skipWhitespace();

    let operator: AttributeOperator | null = null;
    let value = "";
    let ignoreCase = false;
    if (tokens.peek().type === "delim" && ATTRIBUTE_OPERATORS.has(tokens.peek().value)) {
      operator = tokens.next().value as AttributeOperator;
      tokens.skipWhitespace();
      value = tokens.peek().type === "string" ? tokens.next().value : tokens.identifier("a name or a quoted value");
      tokens.skipWhitespace();
      ignoreCase = tokens.peek().type === "ident" && asciiLowerCase(tokens.peek().value) === "i";
      if (ignoreCase) tokens.next();
    }
    tokens.close("]");
    return { kind: "attribute", name, namespace, operator, value, ignoreCase };
  }

  /** Parses what follows a colon. Also returns its name, which ends in "()" if it is a function. */
  private pseudo(context: Context, start: number): [SimpleSelector, string] {
    const { tokens } = this;
    const hasTwoColons = tokens.take(":");
    const isFunction = tokens.peek().type === "function";
    const bareName = asciiLowerCase(isFunction ? tokens.next().value : tokens.identifier("a name after the colon"));
    const name = isFunction ? `${bareName}()` : bareName;
    const isElement = hasTwoColons || LEGACY_PSEUDO_ELEMENTS.has(name);
    const written = quote((hasTwoColons ? "::" : ":") + name);

    if (isElement && !isPseudoElement(name)) throw new Mismatch(`${written} is not a pseudo-element`, start);
    if (isElement && !context.allowsPseudoElements) {
      throw new Mismatch(`the pseudo-element ${written} cannot be in this argument`, start);
    }
    const { pseudoElement } = context;
    if (pseudoElement !== null && !(isElement ? allowsPseudoElement : allowsPseudoClass)(pseudoElement, name)) {
      throw new Mismatch(`${written} cannot follow ::${pseudoElement}`, start);
    }

    let part: SimpleSelector | null = null;
    if (isElement) part = { kind: "pseudo-element", name: bareName };
    else if (PSEUDO_CLASSES.has(name)) part = { kind: "pseudo-class", name };

    if (isFunction) {
      if (context.depth === SELECTOR_LIMITS.nesting) {
        throw selectorError(`it is nested more than ${SELECTOR_LIMITS.nesting} deep`, tokens.source, start);
      }
      const inner = { ...context, depth: context.depth + 1 };
      tokens.skipWhitespace();
      if (isElement) this.pseudoElementArgument(name, inner);
      else part = this.pseudoFunction(bareName, inner, start);
    }
    if (part === null) throw new Mismatch(`${written} is not a pseudo-class`, start);
    if (isFunction) tokens.close(")");
    return [part, name];
  }

  private pseudoElementArgument(name: string, context: Context): void {
    const compound = { ...context, compoundOnly: true, allowsPseudoElements: false, pseudoElement: null };
    if (name === "slotted()") this.complex(compound);
    else if (name === "cue()") this.list(compound);
    else skipPseudoElementArgument(this.tokens, name);
  }

  private pseudoFunction(name: string, context: Context, start: number): SimpleSelector | null {
    const { tokens } = this;
    const inner = { ...context, allowsPseudoElements: false };
    switch (name) {
      case "is":
      case "where":
        return { kind: name, selectors: this.forgivingList(inner) };
      case "not":
        return { kind: name, selectors: this.list(inner) };
      case "-webkit-any":
        return { kind: "is", selectors: this.list({ ...inner, compoundOnly: true }) };
      case "host":
      case "host-context":
        return { kind: name, selectors: [this.complex({ ...inner, compoundOnly: true })] };
      case "has": {
        if (context.insideHas) throw new Mismatch(":has() cannot be inside another :has()", start);
        if (context.compoundOnly) throw new Mismatch(":has() cannot be in this argument", start);
        const relative = () => this.complex({ ...inner, insideHas: true }, this.explicitCombinator() ?? " ");
        return { kind: name, selectors: this.commaSeparated(relative) };
      }
      case "nth-child":
      case "nth-last-child":
      case "nth-of-type":
      case "nth-last-of-type":
        return this.nth(name, context);
      case "lang":
      case "dir":
      case "state":
        return { kind: "pseudo-function", name, values: [tokens.identifier("an unquoted name")] };
      case "active-view-transition-type":
        return { kind: "pseudo-function", name, values: this.commaSeparated(() => tokens.identifier("a name")) };
      default:
        return null;
    }
  }

  private nth(name: string, context: Context): NthSelector {
    const { tokens } = this;
    const positions = parseAnPlusB(tokens);
    let among: NthSelector["among"] = name.endsWith("-of-type") ? "type" : "children";
    tokens.skipWhitespace();
    // Chromium knows this keyword in lower case only.
    if (among === "children" && tokens.peek().type === "ident" && tokens.peek().value === "of") {
      tokens.next();
      // Chromium allows combinators here even inside `:host()`, though not in the functions further in.
      among = this.list(context, true);
    }
    return { kind: "nth", ...positions, fromEnd: name.startsWith("nth-last"), among };
  }
}

/** Parses a selector list, or throws a `SyntaxError` that shows where it goes wrong. */
export function parseSelector(source: string): SelectorList {
  const { length } = SELECTOR_LIMITS;
  if (source.length > length) throw selectorError(`it is longer than ${length} characters`, source, length);
  try {
    return new SelectorParser(source).parse();
  } catch (error) {
    throw error instanceof Mismatch ? selectorError(error.cause, source, error.position) : error;
  }
}
