import { decodeHTMLAttribute } from "entities/decode";
import { asciiLowerCase } from "../../parser/chars.ts";

/** Decoded values by name. */
export interface Attributes {
  [key: string]: string;
}

/** Values as written, by name. An attribute without a value has `null`, whatever the type says. */
export interface RawAttributes {
  [key: string]: string;
}

// The standard's attributes, but for two things: `>` only separates, and a quote that never closes is no error.
const SPACE = String.raw`\t\n\f\r `;
const NAME = `[^${SPACE}/>][^${SPACE}/>=]*`;
const VALUE = `"[^"]*"|'[^']*'|[^${SPACE}]*`;
const ATTRIBUTE = new RegExp(`(${NAME})(?:[${SPACE}]*=[${SPACE}]*(${VALUE}))?`, "g");

function isQuoted(value: string): boolean {
  return value.startsWith('"') || value.startsWith("'");
}

export function endsInUnquotedValue(written: string): boolean {
  const last = [...written.matchAll(ATTRIBUTE)].at(-1);
  return last?.[2] !== undefined && last.index + last[0].length === written.length && !isQuoted(last[2]);
}

/** Of names that differ only in case, the first counts. */
export function readRawAttributes(written: string): RawAttributes {
  const attributes: Record<string, string | null> = {};
  // Most names are in lower case, and then the object itself shows repeats.
  let otherSpellings: Set<string> | null = null;
  ATTRIBUTE.lastIndex = 0;
  for (let match = ATTRIBUTE.exec(written); match !== null; match = ATTRIBUTE.exec(written)) {
    const [, name, value] = match;
    const lowerCase = asciiLowerCase(name);
    if (name === "__proto__" || Object.hasOwn(attributes, lowerCase) || otherSpellings?.has(lowerCase)) continue;
    if (lowerCase !== name) otherSpellings = (otherSpellings ?? new Set<string>()).add(lowerCase);
    attributes[name] = !value ? null : isQuoted(value) ? value.slice(1, -1) : value;
  }
  return attributes as RawAttributes;
}

export function decodeValue(raw: string | null | undefined): string {
  if (!raw) return "";
  return raw.includes("&") ? decodeHTMLAttribute(raw) : raw;
}

export function decodeAll(raw: RawAttributes, lowerCaseNames: boolean): Attributes {
  const decoded: Attributes = {};
  for (const name in raw) decoded[lowerCaseNames ? name.toLowerCase() : name] = decodeValue(raw[name]);
  return decoded;
}

/** How an object of attributes spells a lower-case name, if it has it. */
export function spellingIn(attributes: object, name: string): string | undefined {
  return Object.keys(attributes).find((key) => key.toLowerCase() === name);
}

/** The decoded value of a lower-case name, or "". */
export function valueIn(raw: RawAttributes, name: string): string {
  const spelling = spellingIn(raw, name);
  return spelling === undefined ? "" : decodeValue(raw[spelling]);
}

/** Values are markup here, so only the quote is escaped. `isBare` picks those that are written as a name alone. */
export function writeAttributes(attributes: RawAttributes, isBare = (value: string): boolean => !value): string {
  return Object.entries(attributes)
    .map(([name, value]) => (isBare(value) ? name : `${name}="${String(value).replaceAll('"', "&quot;")}"`))
    .join(" ");
}
