import { describe } from "../dom/describe.ts";
import type { Root } from "./types.ts";

/** The `nodeType` of an element, a document and a fragment. */
const PARENT_TYPES: readonly unknown[] = [1, 9, 11];

export function checkRoot(root: unknown): asserts root is Root {
  if (PARENT_TYPES.includes((root as Node | null | undefined)?.nodeType)) return;
  throw new TypeError(
    `A CustomAttributeRegistry needs a tree to watch, but got ${describe(root)}. Pass a document, a shadow root or an element.`,
  );
}

function isConstructor(value: unknown): boolean {
  try {
    // Asks whether `new` would work, without running the class's own constructor.
    Reflect.construct(Object, [], value as ObjectConstructor);
    return true;
  } catch {
    return false;
  }
}

export function checkDefinition(name: unknown, Class: unknown): void {
  // https://dom.spec.whatwg.org/#valid-attribute-local-name
  if (typeof name !== "string" || !/^[^\t\n\f\r \0/=>]+$/.test(name)) {
    throw new TypeError(
      `define needs an attribute name such as "bg-color", but got ${describe(name)}. A name has no space, "/", "=" or ">".`,
    );
  }
  if (!isConstructor(Class)) {
    throw new TypeError(
      `define("${name}") needs a class, but got ${describe(Class)}. Pass the class itself, not an instance or an arrow function.`,
    );
  }
}
