import type { Element } from "../../html/element.ts";

/** Of those that `Element`'s constructor sets. */
const LAST_FIELD = "$$extras";
const CAN_GO_BACK = globalThis.process?.versions?.v8?.startsWith("11.");

/**
 * Gives an element another prototype. The V8 of Node 20 would then give each such element a shape of its own for every
 * field that is added, and a component's code would run at half speed. That does not happen to an object with no fields,
 * so they are taken off meanwhile, last first, which that V8 does by going back through the shapes that it came by.
 */
export function reclass(element: Element, prototype: object): Element {
  const names = Reflect.ownKeys(element) as (keyof Element)[];
  // What a script has added stays where it is: assigning it again could call a setter of the new class.
  if (!CAN_GO_BACK || names.at(-1) !== LAST_FIELD) return Object.setPrototypeOf(element, prototype);
  const fields = { ...element };
  for (const name of names.reverse()) delete element[name];
  return Object.assign(Object.setPrototypeOf(element, prototype), fields);
}
