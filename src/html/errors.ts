import type { Node } from "./node.ts";
import { isElement } from "./node-type.ts";

type ErrorName =
  | "HierarchyRequestError"
  | "IndexSizeError"
  | "InUseAttributeError"
  | "InvalidCharacterError"
  | "InvalidStateError"
  | "NamespaceError"
  | "NoModificationAllowedError"
  | "NotFoundError"
  | "NotSupportedError"
  | "SyntaxError";

/** Throws the `DOMException` that the standard names. */
export function fail(name: ErrorName, message: string): never {
  throw new DOMException(message, name);
}

/** A node as a message calls it: `<div>`, `#text`. */
export function nameOf(node: Node): string {
  return isElement(node) ? `<${node.$$name.qualifiedName}>` : node.nodeName;
}

export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  return typeof value === "object" ? `an instance of ${value.constructor?.name ?? "Object"}` : `a ${typeof value}`;
}

/** By a read, since V8 caches no `in` that meets many shapes. */
export function isOurNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && (value as Partial<Node>).$$origin !== undefined;
}

export function checkNode(value: unknown): void {
  if (isOurNode(value)) return;
  const hint = typeof value === "string" ? " To add text, use append(); to add markup, insertAdjacentHTML()." : "";
  throw new TypeError(`Expected a node of tagwright/html, but got ${describeValue(value)}.${hint}`);
}
