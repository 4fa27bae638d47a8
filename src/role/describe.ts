import { type DomNode, hostOf, isElement, NodeType } from "../css/dom.ts";
import { quote } from "../css/errors.ts";

/** A node as a message calls it: `<form id="profile">`, `the document`. */
export function describeNode(node: DomNode): string {
  if (isElement(node)) {
    const name = ["id", "name", "class"].find((each) => node.getAttribute(each));
    return `<${node.localName}${name ? ` ${name}=${quote(node.getAttribute(name) as string)}` : ""}>`;
  }
  const host = hostOf(node);
  if (host !== null) return `the shadow root of ${describeNode(host)}`;
  return node.nodeType === NodeType.Document ? "the document" : "the fragment";
}

const MOST_LISTED = 8;

/** `a, b and c`, cut short if there are many. */
export function listed(items: readonly string[]): string {
  const shown =
    items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED), `${items.length - MOST_LISTED} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}
