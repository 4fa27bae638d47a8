import { describe } from "../describe.ts";
import { InvalidAttributeError } from "./errors.ts";

/** What stored text reads as: text, a number, a boolean, or parsed JSON. */
export type StoredValue = string | number | boolean | object;

/** What can be stored. Objects become JSON, `null` is the empty string, and `undefined` removes the entry. */
export type WritableValue = StoredValue | null | undefined;

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const JSON_START = /^(["[{]|true$|false$|null$)/;

export function parseValue(text: string): StoredValue | null {
  if (text === "") return true;
  const trimmed = text.trim();
  if (NUMBER.test(trimmed)) {
    const number = Number(trimmed);
    // A long run of digits is an identifier, and as a number it would become a different one.
    const isExact = /[.e]/i.test(trimmed) ? Number.isFinite(number) : Number.isSafeInteger(number);
    return isExact ? number : text;
  }
  try {
    return JSON_START.test(trimmed) ? JSON.parse(trimmed) : text;
  } catch {
    // It only began like JSON.
    return text;
  }
}

/** `name` is for the error. */
export function formatValue(value: StoredValue | null, name: string): string {
  if (value === null) return "";
  if (Object(value) !== value) return String(value);
  let cause: unknown;
  try {
    const json: string | undefined = JSON.stringify(value);
    if (json !== undefined) return json;
  } catch (error) {
    cause = error;
  }
  throw new InvalidAttributeError(
    `The value for ${describe(name)} cannot be written as JSON. Pass text, or data without functions and cycles.`,
    { cause },
  );
}
