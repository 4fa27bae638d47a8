// The grammar of `querySelector` cannot serve as it is: it refuses counts, unknown pseudo-classes and most bare values.
import { selectorError } from "../../css/errors.ts";
import { Mismatch, TokenStream } from "../../css/token-stream.ts";
import { decodeValue, isQuoted, maskValues } from "./values.ts";

/** One compound selector: an element to make, `count` times in each copy of its parent. */
export interface Step {
  tag: string;
  count: number;
  /** Whether it goes beside the step before it, and not inside. */
  isSibling: boolean;
  classes: string[];
  /** `null` for a name with no value. */
  attributes: Map<string, string | null>;
  markup: string | null;
}

const MAX_LENGTH = 1_000_000;

/** Browsers crash on trees that are some thousands deep. */
const MAX_DEPTH = 1_000;

export function emptyStep(tag: string): Step {
  return { tag, count: 1, isSibling: false, classes: [], attributes: new Map(), markup: null };
}

class StepParser {
  private readonly selector: string;
  private readonly tokens: TokenStream;

  constructor(selector: string) {
    this.selector = selector;
    this.tokens = new TokenStream(maskValues(selector));
  }

  parse(): Step[] {
    const { tokens } = this;
    const steps: Step[] = [];
    let isSibling = false;
    let depth = 0;
    for (;;) {
      tokens.skipWhitespace();
      if (!isSibling && ++depth > MAX_DEPTH) {
        throw new Mismatch(`it nests more than ${MAX_DEPTH} elements deep`, tokens.peek().start);
      }
      steps.push({ ...this.compound(), isSibling });
      const hasSpace = tokens.skipWhitespace();
      if (tokens.peek().type === "end") return steps;
      isSibling = tokens.take("+") || tokens.take("~");
      const isJoined = isSibling || tokens.take(">") || tokens.take(",") || hasSpace;
      if (!isJoined) throw tokens.expected("a combinator or the end");
    }
  }

  private compound(): Step {
    const { tokens } = this;
    const first = tokens.index;
    const hasTag = tokens.peek().type === "ident";
    const step = emptyStep(hasTag ? tokens.next().value : "div");
    if (!hasTag) tokens.take("*");
    for (;;) {
      const { type, value, unit, start } = tokens.peek();
      // Unlike in CSS, an id or a class may start with a digit. The tokenizer takes ".2col" for a number and a unit.
      if (this.selector[start] === "#" && type !== "delim") step.attributes.set("id", tokens.next().value);
      else if (type === "number" && value.startsWith(".")) step.classes.push(tokens.next().value.slice(1) + unit);
      else if (tokens.take(".")) step.classes.push(tokens.identifier("a class name"));
      else if (tokens.take("[")) this.attribute(step);
      else if (tokens.take(":")) this.pseudo(step);
      else break;
    }
    if (tokens.index === first) throw tokens.expected("a tag, an id, a class or an attribute");
    return step;
  }

  private attribute(step: Step): void {
    const { tokens } = this;
    tokens.skipWhitespace();
    let name = tokens.identifier("an attribute name");
    if (tokens.take(":")) name += `:${tokens.identifier("the rest of the attribute name")}`;
    tokens.skipWhitespace();
    const value = this.operator() ? this.value() : null;
    tokens.skipWhitespace();
    if (!tokens.take("]")) throw tokens.expected('"]"');

    if (name === "class") step.classes.push(value ?? "");
    else if (name === "html" || name === "innerHTML") step.markup = value;
    else step.attributes.set(name, value);
  }

  private operator(): boolean {
    const { tokens } = this;
    // jQuery's "!=" is two tokens.
    if (tokens.sees("=", 1)) tokens.take("!");
    const { type, value } = tokens.peek();
    return type === "delim" && value.endsWith("=") && tokens.take(value);
  }

  private value(): string {
    const { tokens } = this;
    tokens.skipWhitespace();
    if (tokens.peek().type !== "ident") return "";
    const { start, end } = tokens.next();
    const written = this.selector.slice(start, end);
    if (isQuoted(written)) {
      // Letters right after the closing quote have merged with the mask.
      if (end < this.selector.length && !written.endsWith(written[0])) {
        throw new Mismatch('expected "]" after the closing quote', start + written.lastIndexOf(written[0]) + 1);
      }
      // A flag for the case of a match says nothing about what to make.
      tokens.skipWhitespace();
      if (tokens.peek().type === "ident" && /^[is]$/i.test(tokens.peek().value)) tokens.next();
    }
    return decodeValue(written);
  }

  /** Reads a count, and skips any other pseudo-class or pseudo-element. */
  private pseudo(step: Step): void {
    const { tokens } = this;
    const { type, value, unit } = tokens.peek();
    if (type === "number") {
      if (!/^\d+$/.test(value + unit)) throw tokens.expected("a whole number as the count");
      step.count = Number(tokens.next().value);
      return;
    }
    tokens.take(":");
    if (tokens.peek().type !== "function") {
      tokens.identifier("a count or a name after the colon");
      return;
    }
    tokens.next();
    do tokens.skipArgument();
    while (tokens.take(","));
    if (!tokens.take(")")) throw tokens.expected('")"');
  }
}

/** Parses a selector to expand, or throws a `SyntaxError` that shows where it goes wrong. */
export function parseSteps(selector: string): Step[] {
  if (selector.length > MAX_LENGTH) {
    throw selectorError(`it is longer than ${MAX_LENGTH} characters`, selector, MAX_LENGTH);
  }
  try {
    return new StepParser(selector).parse();
  } catch (error) {
    throw error instanceof Mismatch ? selectorError(error.cause, selector, error.position) : error;
  }
}
