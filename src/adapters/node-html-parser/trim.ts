import type { HTMLElement } from "./html-element.ts";
import { isElement, isText } from "./node-type.ts";

/** Drops the element's own blank text nodes and trims the others, in the array that it has. */
export function dropBlankChildren({ childNodes }: HTMLElement): void {
  let kept = 0;
  for (const node of childNodes) {
    if (isText(node)) {
      if (node.isWhitespace) continue;
      node.rawText = node.trimmedRawText;
    }
    childNodes[kept++] = node;
  }
  childNodes.length = kept;
}

/** In every element, cuts off its own text at the first match, and all children after that. */
export function cutAtPattern(root: HTMLElement, pattern: RegExp): void {
  const pending = [root];
  for (const { childNodes } of pending) {
    for (const [index, node] of childNodes.entries()) {
      if (isElement(node)) {
        pending.push(node);
        continue;
      }
      const cut = node.rawText.search(pattern);
      if (cut === -1) continue;
      node.rawText = node.rawText.slice(0, cut);
      childNodes.length = index + 1;
    }
  }
}
