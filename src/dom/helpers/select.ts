import { cssAttribute, cssIdentifier } from "../../css/escape.ts";
import { InvalidAttributeError } from "./errors.ts";
import { checkName, datasetAttribute } from "./names.ts";
import { conditionsOf, type Search } from "./search.ts";
import { formatValue, type WritableValue } from "./values.ts";

function kebabCase(name: string): string {
  return name.replace(/([a-z\d])([A-Z])/g, "$1-$2").toLowerCase();
}

function select(attributeFor: (name: string) => string, search: Search | string, tag = ""): string {
  const parts = conditionsOf(search).map(([name, value]) => {
    checkName(name);
    if (name === "") throw new InvalidAttributeError("Cannot select by an empty name. Name the attribute.");
    const attribute = attributeFor(name);
    return value === null || value === undefined
      ? `[${cssIdentifier(attribute)}]`
      : cssAttribute(attribute, formatValue(value, name));
  });
  return (tag === "*" ? tag : cssIdentifier(tag)) + parts.join("");
}

/** The selector `tag[name="value"]`, or `[name]` without a value. The name is put in kebab case; all is escaped. */
export function selectAttribute(name: string, value?: WritableValue, tag?: string): string {
  checkName(name);
  return select(kebabCase, { [name]: value }, tag);
}

/** A selector for elements with all of these attributes. `null` asks for presence only. */
export function selectAttributes(search: Search | string, tag?: string): string {
  return select(kebabCase, search, tag);
}

/** The selector `tag[data-key="value"]`, or `[data-key]` without a value. */
export function selectDatasetEntry(key: string, value?: WritableValue, tag?: string): string {
  checkName(key);
  return select(datasetAttribute, { [key]: value }, tag);
}

/** A selector for elements with all of these dataset entries. `null` asks for presence only. */
export function selectDatasetEntries(search: Search | string, tag?: string): string {
  return select(datasetAttribute, search, tag);
}
