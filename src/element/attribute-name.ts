import type { PropertyDeclaration } from "./types.ts";

/** The attribute that a property follows, or `false`. */
export function attributeOf(name: string, { attribute = true, state }: PropertyDeclaration): string | false {
  return !state && (attribute === true ? name.toLowerCase() : attribute);
}
