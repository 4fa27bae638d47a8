import { patchTree } from "./patch-tree.ts";
import type { Markup } from "./types.ts";
import { isSame, wasLeftAlone, watch } from "./unchanged.ts";

/** Makes `parent`'s children match the arrays, and keeps every node that it can, whoever made it. */
export function patch(parent: Element | DocumentFragment, ...arrays: Markup[]): void {
  if (!parent?.ownerDocument) throw new TypeError("patch needs an element or a shadow root as its first argument.");
  patchTree(parent, arrays, Object.assign([], wasLeftAlone(parent) && { isSame }));
  watch(parent);
}
