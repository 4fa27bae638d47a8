import { splitTokens } from "../css/ascii.ts";
import type { Element } from "./element.ts";
import { fail } from "./errors.ts";
import { IndexedList } from "./indexed.ts";

function checkTokens(given: readonly string[]): string[] {
  const tokens = given.map(String);
  for (const token of tokens) {
    if (token === "") fail("SyntaxError", "A class name cannot be empty.");
    if (/[\t\n\f\r ]/.test(token)) {
      fail("InvalidCharacterError", `"${token}" holds white space. Pass each name as an argument of its own.`);
    }
  }
  return tokens;
}

/** The words of an attribute, as `classList` gives them. https://dom.spec.whatwg.org/#interface-domtokenlist */
export class DOMTokenList extends IndexedList<string> {
  private readonly $$element: Element;
  private readonly $$attribute: string;
  private $$parsed: { readonly value: string; readonly tokens: readonly string[] } = { value: "", tokens: [] };

  constructor(element: Element, attribute: string) {
    super();
    this.$$element = element;
    this.$$attribute = attribute;
  }

  get value(): string {
    return this.$$element.getAttributeNS(null, this.$$attribute) ?? "";
  }

  set value(text: string) {
    this.$$element.setAttributeNS(null, this.$$attribute, text);
  }

  get length(): number {
    return this.$$tokens.length;
  }

  item(index: number): string | null {
    return this.$$tokens[index >>> 0] ?? null;
  }

  contains(token: string): boolean {
    return this.$$tokens.includes(String(token));
  }

  add(...tokens: string[]): void {
    this.$$write([...this.$$tokens, ...checkTokens(tokens)]);
  }

  remove(...tokens: string[]): void {
    const removed = new Set(checkTokens(tokens));
    this.$$write(this.$$tokens.filter((token) => !removed.has(token)));
  }

  toggle(token: string, force?: boolean): boolean {
    const isThere = this.contains(checkTokens([token])[0]);
    const wanted = force === undefined ? !isThere : Boolean(force);
    if (wanted && !isThere) this.add(token);
    if (!wanted && isThere) this.remove(token);
    return wanted;
  }

  replace(token: string, newToken: string): boolean {
    const [old, replacement] = checkTokens(newToken === "" ? [newToken] : [token, newToken]);
    if (!this.contains(old)) return false;
    this.$$write(this.$$tokens.map((each) => (each === old ? replacement : each)));
    return true;
  }

  supports(_token: string): boolean {
    throw new TypeError(`The ${this.$$attribute} attribute has no list of supported tokens. Use contains().`);
  }

  override toString(): string {
    return this.value;
  }

  private get $$tokens(): readonly string[] {
    const value = this.value;
    if (value !== this.$$parsed.value) this.$$parsed = { value, tokens: [...new Set(splitTokens(value))] };
    return this.$$parsed.tokens;
  }

  private $$write(tokens: readonly string[]): void {
    if (tokens.length > 0 || this.$$element.hasAttributeNS(null, this.$$attribute))
      this.value = [...new Set(tokens)].join(" ");
  }
}
