// A hook is an attribute that asks for something: `#name` for a reference, `@event` for a listener.
import { inherited } from "../build/inherited.ts";
import { describe } from "../describe.ts";
import { isElement } from "../kinds.ts";

/** How hooks are found in markup. */
export interface HookSettings {
  /** What a hook's name looks like. It needs the same named groups as the default. */
  pattern?: RegExp;
  /** Removes each hook's attribute once it has been used. Default: `true`. */
  cleanUp?: boolean;
  /** Used in place of `findAttributes`. */
  findAttributes?: (element: Element, pattern: RegExp) => readonly { name: string; value: string }[];
}

export interface Hook {
  readonly element: Element;
  readonly name: string;
  readonly value: string;
  /** What the pattern's named groups matched. */
  readonly groups: Readonly<Record<string, string>>;
}

function checkPattern(pattern: RegExp): void {
  if (typeof pattern?.exec !== "function") {
    throw new TypeError(`Attribute names are matched by a RegExp, such as /^#/, not by ${describe(pattern)}.`);
  }
}

/** The element's attributes whose names match a regular expression. */
export function findAttributes(element: Element, pattern: RegExp): Attr[] {
  checkPattern(pattern);
  if (!element?.nodeType) throw new TypeError(`findAttributes needs an element, not ${describe(element)}.`);
  // Unlike `test`, `search` does not carry a global pattern's position from one name to the next.
  return Array.from(inherited(element, "attributes") ?? []).filter(({ name }) => name.search(pattern) !== -1);
}

export function elementsInside(root: ParentNode): Element[] {
  return Array.from(root.querySelectorAll("*"));
}

/** The hooks on `root` and inside it, in document order. `group` is the one that the pattern must capture. */
export function findHooks(
  root: ParentNode,
  pattern: RegExp,
  group: string,
  find: HookSettings["findAttributes"] = findAttributes,
): Hook[] {
  checkPattern(pattern);
  if (!root?.querySelectorAll) {
    throw new TypeError(`Expected an element, a shadow root or a document to search, not ${describe(root)}.`);
  }
  const stateless = new RegExp(pattern, pattern.flags.replace(/[gy]/g, ""));
  const elements = isElement(root) ? [root, ...elementsInside(root)] : elementsInside(root);
  return elements.flatMap((element) =>
    Array.from(find(element, pattern), ({ name, value }) => {
      const groups = stateless.exec(name)?.groups;
      if (!groups?.[group]) throw new TypeError(`${pattern} must capture a group (?<${group}>…) in "${name}".`);
      return { element, name, value, groups };
    }),
  );
}

export function removeHooks(hooks: readonly Hook[]): void {
  for (const { element, name } of hooks) element.removeAttribute(name);
}
