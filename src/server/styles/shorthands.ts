// The shorthands that are taken apart and put together again. Any other is kept whole, under its own name.
import { CSS_WIDE_KEYWORD } from "../../css/cascade/properties.ts";
import { remember } from "../../css/remember.ts";
import { longhandsOf } from "./properties.ts";
import { isPending, partsOf } from "./values.ts";

/** In all but `flex`, a value that is left out repeats the one across from it. */
const SPLIT = `margin padding inset border-width border-style border-color border-radius gap overflow flex
  margin-block margin-inline padding-block padding-inline inset-block inset-inline`.split(/\s+/);

const SHORTHAND_OF = new Map<string, string>();
for (const name of SPLIT) for (const longhand of longhandsOf(name) ?? []) remember(SHORTHAND_OF, longhand, () => name);

export const shorthandOf = (longhand: string): string | undefined => SHORTHAND_OF.get(longhand);

// https://drafts.csswg.org/css-flexbox-1/#flex-property
function splitFlex(parts: string[]): string[] | undefined {
  if (parts[0] === "none") return ["0", "0", "auto"];
  const factors = parts.filter((part) => /^[\d.]+$/.test(part));
  const basis = parts.find((part) => !factors.includes(part)) ?? (factors[2] === "0" ? "0px" : "0%");
  return parts.length > 3 ? undefined : [factors[0] ?? "1", factors[1] ?? "1", basis];
}

/** A value for each longhand, `null` if the shorthand stays whole, or nothing if it has too many. */
export function split(property: string, value: string): string[] | null | undefined {
  if (!SPLIT.includes(property) || isPending(value)) return null;
  const longhands = longhandsOf(property) as string[];
  if (CSS_WIDE_KEYWORD.test(value)) return longhands.map(() => value);
  const parts = partsOf(value).map(({ text }) => text);
  if (parts.includes("/")) return null;
  if (property === "flex") return splitFlex(parts);
  if (parts.length > longhands.length) return undefined;
  return longhands.map((_, index) => parts[index] ?? parts[index - 2] ?? parts[0]);
}

/** The shortest way to write these values of its longhands, if there is any. */
export function join(property: string, values: string[]): string | undefined {
  if (values.some((value) => isPending(value) || partsOf(value).length > 1)) return undefined;
  if (values.some((value) => CSS_WIDE_KEYWORD.test(value))) return new Set(values).size === 1 ? values[0] : undefined;
  const parts = [...values];
  while (property !== "flex" && parts.length > 1 && parts.at(-1) === parts[Math.max(parts.length - 3, 0)]) parts.pop();
  return parts.join(" ");
}
