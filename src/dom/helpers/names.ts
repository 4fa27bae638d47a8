import { describe } from "../describe.ts";

export function checkName(name: unknown): asserts name is string {
  if (typeof name !== "string") throw new TypeError(`A name must be a string, not ${describe(name)}.`);
}

export function hyphenate(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** `data-row-id`, given that or `rowId`. */
export function datasetAttribute(key: string): string {
  return key.startsWith("data-") ? key : `data-${hyphenate(key)}`;
}
