import type { ReactiveElement } from "../../reactive-element.ts";
import type { Constructor, ReactiveClass } from "../classes.ts";
import { subscriptionsOf } from "./controller.ts";
import { checkSource, type Subscribable } from "./source.ts";

/** What `Subscribing` adds to an element. */
export interface SubscribingElement {
  /**
   * Assigns each of the source's values to the property, and updates. It replaces the property's last source.
   * Removing the element unsubscribes, and putting it back subscribes again.
   */
  subscribe<Key extends keyof this>(key: Key, source: Subscribable<this[Key]>): void;
}

/** A subclass of `Base` with a `subscribe` method, which feeds a property from an observable. */
export function Subscribing<Base extends ReactiveClass>(Base: Base): Base & Constructor<SubscribingElement> {
  class Subscriber extends (Base as unknown as typeof ReactiveElement) {
    constructor(...args: []) {
      super(...args);
      // From the start, so that it knows of a removal that comes before the first call.
      subscriptionsOf(this);
    }

    subscribe(key: PropertyKey, source: Subscribable<unknown>): void {
      checkSource(source, `The property ${String(key)} of <${this.localName}>`);
      subscriptionsOf(this).subscribe(key, source);
    }
  }
  return Subscriber as unknown as Base & Constructor<SubscribingElement>;
}
