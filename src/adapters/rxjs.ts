/// <reference lib="dom" preserve="true" />

import { BehaviorSubject } from "rxjs";
import { bind } from "../bindable/bind.ts";
import type { BindOptions } from "../bindable/types.ts";

/** Subjects that follow the declared properties of one element at a time. */
export interface WcBindableBinder<Values extends object = Record<string, unknown>> {
  /** One for each initial value. Any other property gets its subject when its first value arrives. */
  readonly subjects: { [Name in keyof Values]-?: BehaviorSubject<Values[Name]> } & Record<
    string,
    BehaviorSubject<unknown>
  >;
  /** Follows an element in place of the last one. Its present values are read once it is connected. */
  bind(element: EventTarget): void;
  /** Stops following. The subjects keep their values and do not complete. */
  unbind(): void;
}

/** Calls `onUpdate` with each declared property, now and at each change. Returns a function that unbinds. */
export function wcBindable(
  element: EventTarget,
  onUpdate: (name: string, value: unknown) => void,
  options?: BindOptions,
): () => void {
  return bind(element, onUpdate, options);
}

/** A `BehaviorSubject` for each property of a wc-bindable element. `options.syncOn` defaults to `"connect"`. */
export function createWcBindable<Values extends object = Record<string, unknown>>(
  initialValues: Partial<Values> = {},
  options?: BindOptions,
): WcBindableBinder<Values> {
  if (typeof initialValues !== "object" || initialValues === null || "addEventListener" in initialValues) {
    throw new TypeError(
      "createWcBindable takes an object of initial values, such as { count: 0 }. Pass the element to the result's bind.",
    );
  }
  const subjects: Record<string, BehaviorSubject<unknown>> = {};
  let current: { unbind?: () => void } | undefined;

  function publish(name: string, value: unknown): void {
    // Own properties only, and defined, not assigned: a name may be `constructor` or `__proto__`.
    if (Object.hasOwn(subjects, name)) subjects[name].next(value);
    else {
      const subject = new BehaviorSubject(value);
      Object.defineProperty(subjects, name, { value: subject, enumerable: true, writable: true, configurable: true });
    }
  }

  function unbind(): void {
    current?.unbind?.();
    current = undefined;
  }

  function follow(element: EventTarget): void {
    unbind();
    const binding: typeof current = {};
    current = binding;
    const onUpdate = (name: string, value: unknown): void => {
      if (current === binding) publish(name, value);
    };
    binding.unbind = bind(element, onUpdate, { syncOn: options?.syncOn ?? "connect" });
    // A subscriber may have unbound, or bound another element, while the first values were delivered.
    if (current !== binding) binding.unbind();
  }

  for (const [name, value] of Object.entries(initialValues)) publish(name, value);
  return { subjects: subjects as WcBindableBinder<Values>["subjects"], bind: follow, unbind };
}
