// The rules of `tagwright check`. They are stored, so whatever has no meaning today is refused: see docs/command-line.md.
import { parseDocument } from "../../html/index.ts";
import { parseLocator } from "../../selector/validate.ts";
import type { Expectation } from "../../testing/judge.ts";
import { JsonReader } from "./json-reader.ts";

export interface Rule {
  readonly locator: string;
  readonly expected: Expectation;
  /** Where it is in the rules file. */
  readonly line: number;
}

const FORMS = "true, false, a count, a text in double quotes or an object of attributes";
const ATTRIBUTE_FORMS = "a string, a number, or null for an absent attribute";

function readAttribute(reader: JsonReader, name: string): [string, string | number | null] {
  if (!/^[^\t\n\f\r />]+$/.test(name)) reader.fail(`${JSON.stringify(name)} cannot be the name of an attribute.`);
  if (reader.token === "true" || reader.token === "false") {
    reader.fail(`"${name}" needs ${ATTRIBUTE_FORMS}. To ask only that it is there, put [${name}] in the locator.`);
  }
  return [name, reader.readScalar(ATTRIBUTE_FORMS) as string | number | null];
}

function readExpectation(reader: JsonReader, locator: string): Expectation {
  if (reader.token === "{") {
    return Object.fromEntries(reader.readObject("attribute", (name) => readAttribute(reader, name)));
  }
  const { line } = reader;
  const wanted = `${FORMS} for ${JSON.stringify(locator)}`;
  const value = (reader.token === "null" ? null : reader.readScalar(wanted)) ?? reader.unexpected(wanted);
  if (typeof value === "number" && !(Number.isInteger(value) && value >= 0)) {
    reader.fail(`the count for ${JSON.stringify(locator)} has to be a whole number, 0 or more, not ${value}.`, line);
  }
  return value;
}

export function parseRules(text: string): Rule[] {
  const reader = new JsonReader(text);
  const emptyPage = parseDocument("");
  const rules = reader.readObject("locator", (locator, line): Rule => {
    try {
      parseLocator(emptyPage, locator);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      reader.fail(error.message, line);
    }
    return { locator, expected: readExpectation(reader, locator), line };
  });
  if (reader.token !== "") reader.unexpected("the end of the file");
  return rules;
}
