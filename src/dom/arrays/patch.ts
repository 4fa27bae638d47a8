import { contentOf } from "../build/element.ts";
import { patchTree } from "./patch-tree.ts";
import type { Markup } from "./types.ts";
import { isSame, wasLeftAlone, watch } from "./unchanged.ts";

/** For each parent that is being patched, the arrays that it is to end with. */
const wanted = /* @__PURE__ */ new WeakMap<object, Markup[]>();

/** Makes `target`'s children match the arrays, and keeps every node that it can, whoever made it. */
export function patch(target: Element | DocumentFragment, ...arrays: Markup[]): void {
  if (!target?.ownerDocument) throw new TypeError("patch needs a parent element.");
  const parent = contentOf(target as Element);
  // Removing a focused field or inserting a custom element runs the page's code, which may patch this parent again.
  const running = wanted.get(parent);
  wanted.set(parent, arrays);
  if (running) return;
  try {
    patchTree(parent, arrays, Object.assign([], wasLeftAlone(parent) && { isSame }));
    watch(parent);
  } finally {
    const latest = wanted.get(parent) as Markup[];
    wanted.delete(parent);
    if (latest !== arrays) patch(parent, ...latest);
  }
}
