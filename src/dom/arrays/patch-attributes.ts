import { writeAttribute } from "../build/element.ts";
import { attributeText, type Item } from "./items.ts";
import { type Child, create, LAST } from "./nodes.ts";

export type Target = HTMLInputElement & Pick<HTMLSelectElement, "selectedIndex"> & Child & Record<string, unknown>;

/** The work still to do, last first, so that no depth of nesting can overflow the call stack. */
export interface Pending extends Array<() => void> {
  /** Whether an element is sure to be as it should already. */
  readonly isSame?: (item: Item, last?: Item) => boolean;
}

/** The one listener for every event, so that a new function in the arrays costs no work in the DOM. */
function callListener(this: Child, event: Event): void {
  const listener = this[LAST]?.attributes?.[`@${event.type}`];
  if (listener) listener.call(this, event);
}

/** Whether a user changed this property of a field before any script took the page over. */
function isEdited(field: HTMLInputElement, name: string): boolean {
  if (name === ".checked") return field.checked !== field.defaultChecked;
  return name === ".value" && field.value !== field.defaultValue && field.matches(":read-write");
}

export function patchAttributes(
  node: Target,
  item: Item,
  last: Item | undefined,
  isTakenOver: unknown,
  pending: Pending,
): void {
  const { attributes } = item;
  if (isTakenOver) {
    for (const name of node.getAttributeNames()) if (attributes?.[name] === undefined) node.removeAttribute(name);
  }
  for (const name in last?.attributes) {
    if (attributes?.[name] !== undefined || last?.attributes?.[name] === undefined) continue;
    // A property that is no longer given goes back to a new element's value, and takes its attribute with it.
    if (name[0] === ".") {
      node[name.slice(1)] = (create(node, item) as Target)[name.slice(1)];
      node.removeAttribute(name.slice(1));
    } else node.removeAttribute(name);
  }

  for (const name in attributes) {
    const value = attributes[name];
    if (name[0] === "@") node.addEventListener(name.slice(1), callListener);
    else if (name[0] === ".") {
      // An unchanged value leaves a user's input alone. But new options may displace the value that a <select> shows.
      const isDue =
        value !== last?.attributes?.[name] ||
        (item.tag === "select" && (node.selectedIndex < 0 || node.value === attributeText(value)));
      if (isDue && value !== undefined && !(isTakenOver && isEdited(node, name))) {
        // After the children, since a <select> needs its options. Async, so that a setter's error is only reported.
        pending.push(async () => (node[name.slice(1)] = value));
      }
    } else if (name !== "key" && node.getAttribute(name) !== attributeText(value)) {
      writeAttribute(node, name, attributeText(value));
    }
  }
}
