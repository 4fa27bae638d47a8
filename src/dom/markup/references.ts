import { findHooks, type Hook, type HookSettings, removeHooks } from "./hooks.ts";

/** Elements by their `#name`. A name that is used more than once gives an array. */
export type References = Record<string, Element | Element[]>;

export const REFERENCE = /^#(?<id>.+)/;

export function collectReferences(hooks: readonly Hook[]): References {
  // A Map, since a plain object would already have an entry for #constructor.
  const byName = new Map<string, Element[]>();
  for (const { element, groups } of hooks) {
    const elements = byName.get(groups.id) ?? [];
    elements.push(element);
    byName.set(groups.id, elements);
  }
  return Object.fromEntries(Array.from(byName, ([name, all]) => [name, all.length === 1 ? all[0] : all]));
}

/** The elements marked `#name`, among `root` and all inside it. A type argument gives the result's shape. */
export function findReferences<Shape extends object = References>(
  root: ParentNode,
  { pattern = REFERENCE, cleanUp = true, findAttributes }: HookSettings = {},
): Shape {
  const hooks = findHooks(root, pattern, "id", findAttributes);
  if (cleanUp) removeHooks(hooks);
  return collectReferences(hooks) as Shape;
}
