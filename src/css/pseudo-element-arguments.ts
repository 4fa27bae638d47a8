// No pseudo-element is ever matched, so these arguments are checked and then dropped.
import { asciiLowerCase } from "../parser/chars.ts";
import { wordSet } from "./ascii.ts";
import { isViewTransitionPart } from "./pseudo-names.ts";
import type { TokenStream } from "./token-stream.ts";

const PICKERS = wordSet("select");
const SCROLL_DIRECTIONS = wordSet("up down left right block-start block-end inline-start inline-end");
const RESERVED_NAMES = wordSet("default inherit initial revert revert-layer revert-rule unset");

function seesKeyword(tokens: TokenStream, keywords: ReadonlySet<string>): boolean {
  const { type, value } = tokens.peek();
  return type === "ident" && keywords.has(asciiLowerCase(value));
}

function keyword(tokens: TokenStream, keywords: ReadonlySet<string>): void {
  if (!seesKeyword(tokens, keywords)) throw tokens.expected([...keywords].join(" or "));
  tokens.next();
}

function customName(tokens: TokenStream): void {
  if (seesKeyword(tokens, RESERVED_NAMES)) throw tokens.expected("a name that CSS does not reserve");
  tokens.identifier("a name");
  tokens.skipWhitespace();
}

/** Consumes the argument of a functional pseudo-element that takes names rather than selectors. */
export function skipPseudoElementArgument(tokens: TokenStream, name: string): void {
  if (isViewTransitionPart(name)) {
    if (!tokens.take("*") && !tokens.sees(".")) customName(tokens);
    while (tokens.take(".")) customName(tokens);
  } else if (name === "picker()") {
    keyword(tokens, PICKERS);
  } else if (name === "scroll-button()") {
    if (!tokens.take("*")) keyword(tokens, SCROLL_DIRECTIONS);
  } else {
    do {
      tokens.identifier("a name");
      tokens.skipWhitespace();
    } while (name === "part()" && !tokens.endsArgument());
  }
}
