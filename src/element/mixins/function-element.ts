import { describe } from "../../dom/describe.ts";
import { guarded } from "../../dom/guarded.ts";
import { elementBase } from "./classes.ts";

/** An observed attribute's text before and after a change. `null` is no attribute. */
export interface AttributeChange {
  readonly previousValue: string | null;
  readonly newValue: string | null;
}

/** Each event of an element's life, with its payload. */
export type LifeEvents<Attribute extends string = string> = {
  connect: undefined;
  disconnect: undefined;
  attribute: AttributeChange & { readonly name: Attribute };
} & Record<`attribute:${Attribute}`, AttributeChange>;

type ListenerMethod<Events> = <Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name]) => unknown,
) => void;

/** The events of one element's life. */
export interface Life<Attribute extends string = string> {
  /** Calls the listener at each such event. */
  readonly on: ListenerMethod<LifeEvents<Attribute>>;
  /** Calls the listener at the next such event. */
  readonly once: ListenerMethod<LifeEvents<Attribute>>;
  /** Removes a listener that `on` or `once` added. */
  readonly off: ListenerMethod<LifeEvents<Attribute>>;
}

interface Registration {
  readonly name: unknown;
  readonly listener: (payload: never) => unknown;
  readonly isOnce: boolean;
}

function lifeOver(registrations: Set<Registration>): Life {
  const adding = (isOnce: boolean) => (name: unknown, listener: Registration["listener"]) => {
    if (typeof listener !== "function") {
      throw new TypeError(`A listener for ${describe(name)} must be a function, not ${describe(listener)}.`);
    }
    registrations.add({ name, listener, isOnce });
  };
  return {
    on: adding(false),
    once: adding(true),
    off(name, listener) {
      for (const each of registrations) {
        if (each.name === name && each.listener === listener) registrations.delete(each);
      }
    },
  };
}

/** An element class from a function, which runs in the constructor with the element as `this`. */
export function functionElement<const Attribute extends string = never>(
  definition: (this: HTMLElement, life: Life<NoInfer<Attribute>>) => unknown,
  observedAttributes: readonly Attribute[] = [],
): { new (): HTMLElement; readonly observedAttributes: Attribute[] } {
  if (typeof definition !== "function") {
    throw new TypeError(`functionElement needs a function that sets the element up, not ${describe(definition)}.`);
  }
  if (!Array.isArray(observedAttributes)) {
    throw new TypeError(`The attributes to observe are an array of names, not ${describe(observedAttributes)}.`);
  }

  return class FunctionElement extends elementBase() {
    static get observedAttributes(): Attribute[] {
      return [...observedAttributes];
    }

    readonly #registrations = new Set<Registration>();

    constructor() {
      super();
      definition.call(this, lifeOver(this.#registrations) as Life<Attribute>);
    }

    connectedCallback(): void {
      this.#emit("connect");
    }

    disconnectedCallback(): void {
      this.#emit("disconnect");
    }

    attributeChangedCallback(name: string, previousValue: string | null, newValue: string | null): void {
      this.#emit("attribute", { name, previousValue, newValue });
      this.#emit(`attribute:${name}`, { previousValue, newValue });
    }

    // As with DOM events, a listener added during an event misses it, and so does one removed before its turn.
    #emit(name: string, payload?: object): void {
      for (const each of [...this.#registrations]) {
        if (each.name !== name || !this.#registrations.has(each)) continue;
        if (each.isOnce) this.#registrations.delete(each);
        guarded(() => each.listener.call(this, payload as never));
      }
    }
  };
}
