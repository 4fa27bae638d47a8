// What documents and shadow roots share. https://dom.spec.whatwg.org/#mixin-documentorshadowroot
import type { Element } from "./element.ts";
import { retargeted } from "./events/path.ts";
import { extrasOf } from "./extras.ts";
import type { Node } from "./node.ts";
import { rootOf } from "./walk.ts";

export function focusedIn(root: Node): Element | null {
  const { document } = root.$$origin;
  const focused = document.$$focused;
  if (focused === null || rootOf(focused, true) !== document) return null;
  const seen = retargeted(focused, root) as Element;
  return rootOf(seen, false) === root ? seen : null;
}

export function adoptedSheetsOf(root: Node): object[] {
  const extras = extrasOf(root);
  extras.adoptedSheets ??= [];
  return extras.adoptedSheets;
}
