// What `render` refuses. `patch` leaves names to the DOM, which refuses the same kind.

import { isNode } from "../kinds.ts";
import { isAttributes } from "./items.ts";

export function checkTag(tag: string): void {
  if (/^[a-z][^\s\p{Cc}"'/<=>]*$/iu.test(tag) && tag.toLowerCase() !== "plaintext") return;
  throw new TypeError(
    `${JSON.stringify(tag.slice(0, 60))} is not a tag name that can be written. ` +
      "An array that starts with a string is an element: to list texts, spread them, or start the list with null.",
  );
}

export function checkAttributeName(name: string, value: unknown): void {
  if (!/^[^\s\p{Cc}"'/<=>]+$/u.test(name)) {
    throw new TypeError(`${JSON.stringify(name.slice(0, 60))} is not an attribute name that can be written.`);
  }
  if (typeof value === "function") {
    throw new TypeError(`The attribute ${name} was given a function. A listener's name starts with @, as in "@click".`);
  }
}

/** Looks through lists, but not into elements, for what would be written as nonsense. */
export function checkLists(children: readonly unknown[]): void {
  const lists = [children];
  for (const list of lists) {
    for (const child of list) {
      if (isAttributes(child)) throw new TypeError("An object of attributes must come straight after its tag name.");
      if (isNode(child)) throw new TypeError("A node is not content. Describe it as an array.");
      if (typeof child === "function" && !("html" in child)) throw new TypeError("A function is not content. Call it.");
      if (!Array.isArray(child) || typeof child[0] === "string") continue;
      if (typeof child[0] === "number") checkTag(String(child[0]));
      lists.push(child);
    }
  }
}
