// The ways in which a property mirrors an attribute.
// https://html.spec.whatwg.org/multipage/common-dom-interfaces.html#reflecting-content-attributes-in-idl-attributes
import type { Element } from "../../html/element.ts";
import { fail } from "../../html/errors.ts";
import { indexed } from "../../html/indexed.ts";
import { DOMTokenList } from "../../html/token-list.ts";
import { asciiLowerCase } from "../../parser/chars.ts";
import { once, words } from "./state.ts";

/** Makes the property for an attribute. */
export type Reflection = (attribute: string) => PropertyDescriptor;

const LARGEST = 2 ** 31 - 1;

/** `write` gives the attribute's new text, or null to remove it. */
export function reflection(
  read: (text: string | null, element: Element) => unknown,
  write: (value: unknown) => string | null = (value) => `${value}`,
): Reflection {
  return (attribute) => ({
    get(this: Element) {
      return read(this.getAttributeNS(null, attribute), this);
    },
    set(this: Element, value: unknown) {
      const text = write(value);
      if (text === null) this.removeAttributeNS(null, attribute);
      else this.setAttributeNS(null, attribute, text);
    },
  });
}

export const textOrNull = (value: unknown): string | null =>
  value === null || value === undefined ? null : `${value}`;
/** For the old members that take null for "". */
export const textOf = (value: unknown): string => (value === null ? "" : `${value}`);

export const text: Reflection = reflection((written) => written ?? "");
export const nullable: Reflection = reflection((written) => written, textOrNull);
export const flag: Reflection = reflection(
  (written) => written !== null,
  (value) => (value ? "" : null),
);

export function baseUrlOf(element: Element): string {
  return (element.ownerDocument as { baseURI?: string }).baseURI ?? "about:blank";
}

export function resolve(written: string, element: Element): URL | null {
  const base = baseUrlOf(element);
  return URL.canParse(written, base) ? new URL(written, base) : null;
}

export const url: Reflection = reflection((written, element) =>
  written === null ? "" : (resolve(written, element)?.href ?? written),
);

/** Where a form goes, which by default is its own page. */
export const action: Reflection = reflection((written, element) =>
  written ? (resolve(written, element)?.href ?? written) : ((element.ownerDocument as { URL?: string }).URL ?? ""),
);

const digitsOf = (written: string | null): number => Number(/^[\t\n\f\r ]*([+-]?\d+)/.exec(written ?? "")?.[1]);

export function parseInteger(written: string | null): number | null {
  const number = digitsOf(written);
  return number >= -LARGEST - 1 && number <= LARGEST ? number || 0 : null;
}

export function integer(fallback: number | ((element: Element) => number)): Reflection {
  return reflection(
    (written, element) => parseInteger(written) ?? (typeof fallback === "number" ? fallback : fallback(element)),
    (value) => `${Number(value) | 0}`,
  );
}

/** A number that is never negative, and is brought within limits when it is read. */
export function count(fallback: number, least = 0, most = LARGEST): Reflection {
  return reflection(
    (written) => {
      const number = (most < LARGEST ? digitsOf(written) : parseInteger(written)) ?? -1;
      return number >= 0 ? Math.min(Math.max(number, least), most) : fallback;
    },
    (value) => `${Number(value) >>> 0 > LARGEST ? fallback : Number(value) >>> 0}`,
  );
}

/** A number above zero. */
export function positive(fallback: number, refusesZero = false): Reflection {
  return reflection(
    (written) => Math.max(parseInteger(written) ?? 0, 0) || fallback,
    (value) => {
      if (refusesZero && Number(value) >>> 0 === 0) fail("IndexSizeError", "This size must be 1 or more.");
      return `${Math.max(Number(value) | 0, 0) || fallback}`;
    },
  );
}

/** A limit on a length, which is -1 when there is none. */
export const limit: Reflection = reflection(
  (written) => Math.max(parseInteger(written) ?? -1, -1),
  (value) =>
    (Number(value) | 0) < 0 ? fail("IndexSizeError", "A length cannot be negative.") : `${Number(value) | 0}`,
);

/** `adjust` gives the number to write, or null to ignore the one that was given. */
export function decimal(
  read: (element: Element) => number,
  adjust = (number: number): number | null => number,
): Reflection {
  return (attribute) => ({
    get(this: Element) {
      return read(this);
    },
    set(this: Element, value: unknown) {
      if (!Number.isFinite(Number(value))) throw new TypeError(`A finite number is needed, not ${value}.`);
      const number = adjust(Number(value));
      if (number !== null) this.setAttribute(attribute, `${number}`);
    },
  });
}

/** One of some keywords. If it can read as null, null removes it. */
export function keyword(keywords: string, missing: string | null = "", invalid = missing, empty = invalid): Reflection {
  const known = new Set(words(keywords));
  return reflection(
    (written) => {
      if (!written) return written === null ? missing : empty;
      return known.has(asciiLowerCase(written)) ? asciiLowerCase(written) : invalid;
    },
    missing === null ? textOrNull : undefined,
  );
}

/** A boolean that is written as one of two words. */
export function choice(
  yes: string,
  no: string,
  fallback: (element: Element) => boolean,
  emptyIsYes = true,
): Reflection {
  return reflection(
    (written, element) => {
      const word = written === null ? null : asciiLowerCase(written);
      return word === yes || (emptyIsYes && word === "") || (word !== no && fallback(element));
    },
    (value) => (value ? yes : no),
  );
}

export const tokens: Reflection = (attribute) => ({
  ...text(attribute),
  get(this: Element) {
    return once(this, `tokens ${attribute}`, () => indexed(new DOMTokenList(this, attribute)));
  },
});

/** Properties of one kind. An attribute is named as its property, in small letters, unless it follows a colon. */
export function reflect(kind: Reflection, properties: string): PropertyDescriptorMap {
  const members: PropertyDescriptorMap = {};
  for (const property of words(properties)) {
    const [name, attribute = name.toLowerCase()] = property.split(":");
    members[name] = kind(attribute);
  }
  return members;
}
