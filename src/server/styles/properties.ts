// What is known about a property from its name.
import { byWord, splitTokens } from "../../css/ascii.ts";
import { LONGHANDS, PREFIXED, PROPERTIES_BY_KIND } from "./property-tables.ts";

const KINDS = byWord(PROPERTIES_BY_KIND);

const ALIASES = new Map([
  ...splitTokens(PREFIXED).map((name): [string, string] => [`-webkit-${name}`, name]),
  ["grid-gap", "gap"],
  ["grid-row-gap", "row-gap"],
  ["grid-column-gap", "column-gap"],
  ["word-wrap", "overflow-wrap"],
  ["page-break-after", "break-after"],
  ["page-break-before", "break-before"],
  ["page-break-inside", "break-inside"],
]);

const SHORTHANDS = new Map(
  Object.entries(LONGHANDS).map(([name, list]) => [name, splitTokens(list.replaceAll("&", name))]),
);

const INHERITED =
  /^(color(-scheme)?|(accent|caret)-color|cursor|direction|font(-.*)?|(letter|word|border)-spacing|line-(height|break)|list-style.*|text-(align.*|indent|shadow|rendering|wrap.*|anchor)|white-space.*|word-break|overflow-wrap|hyphens|tab-size|quotes|pointer-events|writing-mode|border-collapse|caption-side|empty-cells|orphans|widows|(fill|stroke)(-.*)?)$/;

export const PROPERTY_NAMES: readonly string[] = [...KINDS.keys(), ...ALIASES.keys()];

export const isCustom = (name: string): boolean => name.startsWith("--");
export const isInherited = (property: string): boolean => INHERITED.test(property);
export const kindOf = (property: string): string | undefined => KINDS.get(property);
export const longhandsOf = (property: string): readonly string[] | undefined => SHORTHANDS.get(property);

/** The name that a property is kept under, or nothing if there is no such property. */
export function propertyNamed(name: string): string | undefined {
  if (isCustom(name)) return name.length > 2 ? name : undefined;
  const lowerCase = name.toLowerCase();
  return KINDS.has(lowerCase) ? lowerCase : ALIASES.get(lowerCase);
}
