import { decodeHTMLAttribute } from "entities/decode";
import { asciiLowerCase } from "../../parser/chars.ts";
import { AttributeScanner } from "./attribute-scanner.ts";

/** Decoded values by name. */
export interface Attributes {
  [key: string]: string;
}

/** Values as written, by name. An attribute without a value has `null`, whatever the type says. */
export interface RawAttributes {
  [key: string]: string;
}

export function endsInUnquotedValue(written: string): boolean {
  for (const scanner = new AttributeScanner(written); scanner.next(); ) if (scanner.endsUnquoted) return true;
  return false;
}

/** Of names that differ only in case, the first counts. */
function readAttributes(written: string, decodes: boolean): Attributes {
  const attributes: Record<string, string | null> = {};
  // Most names are in lower case, and then the object itself shows repeats.
  let otherSpellings: Set<string> | null = null;
  for (const scanner = new AttributeScanner(written); scanner.next(); ) {
    const { name } = scanner;
    const lowerCase = asciiLowerCase(name);
    if (name === "__proto__" || Object.hasOwn(attributes, lowerCase) || otherSpellings?.has(lowerCase)) continue;
    if (lowerCase !== name) otherSpellings = (otherSpellings ?? new Set<string>()).add(lowerCase);
    attributes[name] = decodes ? decodeValue(scanner.value) : scanner.value;
  }
  return attributes as Attributes;
}

export function readRawAttributes(written: string): RawAttributes {
  return readAttributes(written, false);
}

export function readDecodedAttributes(written: string): Attributes {
  return readAttributes(written, true);
}

/** The decoded value of a lower-case name, found without reading the others. */
export function findValue(written: string, name: string): string | undefined {
  for (const scanner = new AttributeScanner(written); scanner.next(); ) {
    if (scanner.isNamed(name)) return decodeValue(scanner.value);
  }
  return undefined;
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
