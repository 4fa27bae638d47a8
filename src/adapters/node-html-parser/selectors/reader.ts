import type { AttributeOperator, Combinator, ComplexSelector, SelectorList, SimpleSelector } from "../../../css/ast.ts";
import { quote, selectorError } from "../../../css/errors.ts";
import { SELECTOR_LIMITS } from "../../../css/grammar.ts";
import {
  ANYTHING,
  attributePart,
  containsPart,
  languagePart,
  PSEUDO_CLASSES,
  SCOPE,
  SHORTHANDS,
  typePart,
} from "./parts.ts";
import { nthParts, POSITION_CLASSES, readFormula } from "./positions.ts";

const SPACE = /(?:[\t\n\f\r ]|\/\*[\s\S]*?\*\/)+/y;
const NAME = /(?:[\w\u00b0-\uffff-]|\\[\da-f]{1,6}\s?|\\.)+/y;
/** After `.`, `#` or `[` the first character may be nearly anything, as in `.!p-0` and `[:href]`. */
const LOOSE_NAME = new RegExp(`[^#\\\\{}@(]?${NAME.source}`, "y");
/** So may a type's, as long as it means nothing else: `/html` is a name that no element has. */
const TYPE_NAME = new RegExp(`[!"$%&'/;=?\\]^\`\\x7f-\\xaf]?${NAME.source}`, "y");
const COMMENT = /\/\*[\s\S]*?\*\//y;
const OPERATOR = /[~|^$*!]?=/y;
const VALUE = /"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'|(?!["'])(?:[^\t\n\f\r \]\\]|\\[\s\S])*/y;
const FLAG = /[is]/iy;
const COMBINATOR = /[<>+~]/y;

function withoutEscapes(text: string): string {
  return text.replace(/\\(?:([\da-f]{1,6})\s?|([\s\S]))/gi, (_, hex: string | undefined, character: string) => {
    if (hex === undefined) return character;
    const code = Number.parseInt(hex, 16);
    return code === 0 || code > 0x10ffff ? "\uFFFD" : String.fromCodePoint(code);
  });
}

function withoutQuotes(text: string): string {
  return /^["']/.test(text) && text.endsWith(text[0]) ? text.slice(1, -1) : text;
}

/**
 * Reads css-select's dialect into the shared syntax tree. CSS's tokens cannot carry it: `#1st`, `[href=/a?b]` and
 * `:contains(it's)` are all fine here. A selector's first compound has a combinator if it was written with one.
 */
class Reader {
  private readonly source: string;
  private index = 0;
  private depth = 0;
  private combinators = 0;

  constructor(source: string) {
    this.source = source;
  }

  read(): SelectorList {
    this.take(SPACE);
    const list = this.index === this.source.length ? [] : this.list();
    if (this.index < this.source.length) throw this.error("expected a combinator, a comma or the end");
    return list;
  }

  private error(cause: string, position: number = this.index): SyntaxError {
    return selectorError(cause, this.source, position);
  }

  private take(wanted: RegExp | string): string | null {
    const start = this.index;
    if (typeof wanted === "string") {
      if (!this.source.startsWith(wanted, start)) return null;
      this.index += wanted.length;
    } else {
      wanted.lastIndex = start;
      if (!wanted.test(this.source)) return null;
      this.index = wanted.lastIndex;
    }
    return this.source.slice(start, this.index);
  }

  private expect(wanted: RegExp | string, description: string = quote(String(wanted))): string {
    const taken = this.take(wanted);
    if (taken === null) throw this.error(`expected ${description}`);
    return taken;
  }

  private list(): SelectorList {
    const list: SelectorList = [];
    do {
      if (this.depth === 0) this.combinators = 0;
      list.push(this.complex());
    } while (this.take(","));
    return list;
  }

  private complex(): ComplexSelector {
    let selector: ComplexSelector = [];
    for (;;) {
      const hasSpace = this.take(SPACE) !== null;
      const symbol = this.take(COMBINATOR);
      this.take(SPACE);
      if (symbol === null && selector.length > 0 && (!hasSpace || this.seesEnd())) return selector;
      const parts = this.compound();
      // A combinator at the very end is followed by an implied `*`.
      if (parts.length === 0 && (symbol === null || !this.seesEnd())) throw this.error("expected a selector");
      if (parts.length === 0) parts.push(ANYTHING);
      if ((selector.length > 0 || symbol === "<") && ++this.combinators > SELECTOR_LIMITS.combinators) {
        throw this.error(`it has more than ${SELECTOR_LIMITS.combinators} combinators`);
      }

      if (symbol !== "<")
        selector.push({ combinator: (symbol as Combinator | null) ?? (selector[0] ? " " : null), parts });
      else selector = [{ combinator: null, parts: [...parts, parentOf(selector)] }];
    }
  }

  private seesEnd(): boolean {
    return this.index === this.source.length || ",)".includes(this.source[this.index]);
  }

  private compound(): SimpleSelector[] {
    const parts: SimpleSelector[] = [];
    for (;;) {
      const name = this.take(TYPE_NAME);
      if (name !== null) parts.push(typePart(withoutEscapes(name)));
      else if (this.take("*|*") ?? this.take("*")) parts.push(ANYTHING);
      else if (this.take(".")) parts.push(attributePart("class", "~=", this.looseName("a class name"), false));
      else if (this.take("#")) parts.push(attributePart("id", "=", this.looseName("an id"), false));
      else if (this.take("[")) parts.push(this.attribute());
      else if (this.take(":")) parts.push(...this.pseudoClass());
      else if (this.take(COMMENT) === null) return parts;
    }
  }

  private looseName(description: string): string {
    return withoutEscapes(this.expect(LOOSE_NAME, description));
  }

  private attribute(): SimpleSelector {
    this.take(SPACE);
    this.take("|");
    let name = this.looseName("an attribute name");
    while (this.take(":")) name += `:${this.looseName("the rest of an attribute name")}`;
    this.take(SPACE);
    const operator = this.take(OPERATOR) as AttributeOperator | "!=" | null;
    let value = "";
    let ignoreCase = false;
    if (operator !== null) {
      this.take(/[\t\n\f\r ]+/y);
      value = withoutEscapes(withoutQuotes(this.expect(VALUE, "a value with its closing quote")));
      this.take(SPACE);
      ignoreCase = this.take(FLAG)?.toLowerCase() === "i";
      this.take(SPACE);
    }
    this.expect("]");
    return attributePart(name, operator, value, ignoreCase);
  }

  private pseudoClass(): readonly SimpleSelector[] {
    const start = this.index - 1;
    const name = withoutEscapes(this.expect(NAME, "the name of a pseudo-class")).toLowerCase();
    const hasArgument = this.take("(") !== null;
    const shorthand = SHORTHANDS.get(name);
    let parts: readonly SimpleSelector[] | undefined;
    if (hasArgument) parts = this.pseudoFunction(name);
    else
      parts =
        shorthand === undefined
          ? (PSEUDO_CLASSES.get(name) ?? POSITION_CLASSES.get(name))
          : [{ kind: "is", selectors: readSelector(shorthand) }];
    if (parts === undefined)
      throw this.error(`${quote(`:${name}${hasArgument ? "()" : ""}`)} is not a pseudo-class`, start);
    if (hasArgument) this.expect(")");
    return parts;
  }

  private pseudoFunction(name: string): SimpleSelector[] | undefined {
    switch (name) {
      case "is":
      case "matches":
      case "where":
        return [{ kind: "is", selectors: this.nestedList() }];
      case "not":
      case "has":
        return [{ kind: name, selectors: this.nestedList() }];
      case "contains":
      case "icontains":
        // Escapes are resolved twice here, and users' selectors allow for that.
        return [containsPart(withoutEscapes(withoutQuotes(this.plainArgument())), name === "icontains")];
      case "lang":
        return [languagePart(this.plainArgument())];
      case "nth-child":
      case "nth-last-child":
      case "nth-of-type":
      case "nth-last-of-type":
        return this.nth(name);
      default:
        return undefined;
    }
  }

  private nestedList(): SelectorList {
    if (++this.depth > SELECTOR_LIMITS.nesting)
      throw this.error(`it is nested more than ${SELECTOR_LIMITS.nesting} deep`);
    const list = this.list();
    this.depth--;
    return list;
  }

  /** Everything up to the matching parenthesis, which quotes do not hide. */
  private plainArgument(): string {
    const start = this.index;
    for (let open = 1; this.index < this.source.length; this.index++) {
      const character = this.source[this.index];
      if (character === "\\") this.index++;
      else if (character === "(") open++;
      else if (character === ")" && --open === 0) break;
    }
    return withoutEscapes(this.source.slice(start, this.index));
  }

  private nth(name: string): SimpleSelector[] {
    const start = this.index;
    const formula = readFormula(this.take(/\s*(?:even|odd|[\dn+-][\dn\s+-]*)\s*/iy) ?? "");
    if (formula === null) throw this.error("expected a position such as 3, odd or 2n+1", start);
    const fromEnd = name.includes("last");
    if (name.endsWith("type")) return nthParts(formula, "type", fromEnd);
    return nthParts(formula, this.take(/of\s/iy) ? this.nestedList() : "children", fromEnd);
  }
}

/** For the combinator `<`: an element with a child that `selector` matches. Only this has the kind `where`. */
function parentOf(selector: ComplexSelector): SimpleSelector {
  return { kind: "where", selectors: [selector.length > 0 ? selector : [{ combinator: null, parts: [SCOPE] }]] };
}

export function readSelector(source: string): SelectorList {
  const { length } = SELECTOR_LIMITS;
  if (source.length > length) throw selectorError(`it is longer than ${length} characters`, source, length);
  return new Reader(source).read();
}
