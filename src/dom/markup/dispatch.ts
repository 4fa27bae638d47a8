import { describe } from "../describe.ts";

/** Sends a `CustomEvent`. Unless `settings` say otherwise it bubbles, stays in its shadow tree and cannot be cancelled. */
export function dispatch(target: EventTarget, name: string, detail?: unknown, settings: CustomEventInit = {}): void {
  if (!target?.dispatchEvent || typeof name !== "string") {
    throw new TypeError(
      `dispatch needs an element and an event's name, not ${describe(target)} and ${describe(name)}.`,
    );
  }
  target.dispatchEvent(new CustomEvent(name, { bubbles: true, detail, ...settings }));
}
