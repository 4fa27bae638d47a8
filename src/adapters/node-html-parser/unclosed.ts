import { wordSet } from "../../css/ascii.ts";
import type { HTMLElement } from "./html-element.ts";
import type { Node } from "./node.ts";

const ALWAYS_KEPT = wordSet(`frameset iframe math noembed noframes noscript plaintext script style svg template textarea
  title xmp`);

/**
 * For `parseNoneClosedTags: false`: replaces the elements that are still open by their children. `open` starts with
 * the wrapper. Each is the last child of the one before it.
 */
export function unwrapUnclosed(open: HTMLElement[]): void {
  // Children wait here, innermost first, until an element that stays takes them: moving them level by level is quadratic.
  let orphans: Node[][] = [];
  for (let element = open.pop(); element !== undefined; element = open.pop()) {
    if (open.length <= 1 || ALWAYS_KEPT.has(element.localName)) {
      for (const orphan of orphans.reverse().flat()) {
        orphan.parentNode = element;
        element.childNodes.push(orphan);
      }
      orphans = [];
      continue;
    }
    const parent = open[open.length - 1];
    parent.childNodes.pop();
    orphans.push(element.childNodes);
    // `<b>a<b>c` is read as a mistyped `<b>a</b>c`.
    if (parent.tagName === element.tagName) open.pop();
  }
}
