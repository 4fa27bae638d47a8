// What built-in elements do when the tree changes. None of these but `beforeDispatch` may run a user's code.
import type { Element } from "../../html/element.ts";
import type { Node } from "../../html/node.ts";

export function cloned(_copy: Element, _original: Element): void {}
export function upgraded(_element: Element): void {}
export function inserted(_element: Element): void {}
export function removed(_element: Element, _parent: Node): void {}
export function attributeChanged(_element: Element, _name: string, _old: string | null, _value: string | null): void {}
export function beforeDispatch(_event: Event, _path: readonly object[]): (() => void) | undefined {
  return undefined;
}
