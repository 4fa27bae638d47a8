import type { ReactiveControllerHost } from "../../types.ts";
import { subscriptionsOf } from "./controller.ts";
import { checkSource, type Subscribable } from "./source.ts";

/** What is needed of a standard decorator's context: an instance member that can be given a `Value`. */
interface MemberContext<Host, Value> {
  readonly kind: "field" | "accessor" | "setter";
  readonly name: string | symbol;
  readonly static: boolean;
  readonly private: boolean;
  readonly access: { readonly set: (host: Host, value: Value) => void };
  addInitializer(initializer: (this: Host) => void): void;
}

/** `Key`, if that property can hold a `Value`. A private or protected one cannot be looked up, and passes. */
type KeyFor<Host, Key, Value> = Key extends keyof Host ? ([Value] extends [Host[Key]] ? Key : never) : Key;

/** A decorator, standard or legacy, for a member of a reactive element that can hold a `Value`. */
export interface SubscribeDecorator<Value> {
  <Host extends ReactiveControllerHost>(target: unknown, context: MemberContext<Host, Value>): void;
  <Host extends ReactiveControllerHost, Key extends string | symbol>(
    prototype: Host,
    key: Key & KeyFor<Host, Key, Value>,
    descriptor?: PropertyDescriptor,
  ): void;
}

type Host = ReactiveControllerHost & { connectedCallback?(): void };

function misplaced(name: PropertyKey): TypeError {
  return new TypeError(
    `@subscribe cannot feed ${String(name)}. Put it on an instance field or accessor of a reactive element.`,
  );
}

function decorateStandard(context: MemberContext<Host, unknown>, source: Subscribable<unknown>): void {
  const { name, access } = context;
  if (context.static || !access.set) throw misplaced(name);
  // A class and its parent can each have a private member of one name.
  const key = context.private ? Symbol() : name;
  context.addInitializer(function () {
    if (!this.addController) throw misplaced(name);
    subscriptionsOf(this).declare(key, source, (value) => access.set(this, value));
  });
}

// A legacy decorator never sees an instance. It does run before the class is defined, in time to change a callback.
function decorateLegacy(prototype: Host, key: PropertyKey, source: Subscribable<unknown>): void {
  if (!prototype.addController) throw misplaced(key);
  const { connectedCallback } = prototype;
  prototype.connectedCallback = function (this: Host): void {
    const subscriptions = subscriptionsOf(this);
    // A subclass's decorator has had its turn already, and wins.
    if (!subscriptions.has(key)) subscriptions.declare(key, source);
    connectedCallback?.call(this);
  };
}

/** Feeds a field or an accessor from an observable for as long as the element is connected. */
export function subscribe<Value>(source: Subscribable<Value>): SubscribeDecorator<Value> {
  checkSource(source, "@subscribe");
  return (target: unknown, member: object | PropertyKey): void => {
    if (typeof member === "object") decorateStandard(member as MemberContext<Host, unknown>, source);
    else decorateLegacy(target as Host, member, source);
  };
}
