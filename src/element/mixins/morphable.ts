import { guarded } from "../../dom/guarded.ts";
import type { ReactiveElement, Values } from "../reactive-element.ts";
import type { PropertyValues, ReactiveControllerHost } from "../types.ts";
import type { BaseClass } from "./classes.ts";

/** The bases that reflect are those that render: `Component` and Lit's. */
type ReflectingClass = BaseClass<HTMLElement & ReactiveControllerHost & { readonly renderRoot: unknown }>;

const untouchedElements = /* @__PURE__ */ new WeakMap<object, Values | undefined>();

/** What a class field starts as. Writing to a field leaves no trace, so only another element can tell. */
function initialField(element: object, name: string): unknown {
  const Class = element.constructor as new () => Values;
  if (!untouchedElements.has(Class)) {
    untouchedElements.set(Class, undefined);
    guarded(() => untouchedElements.set(Class, new Class()));
  }
  return untouchedElements.get(Class)?.[name];
}

/**
 * A subclass of `Base` whose reflecting properties go back to their initial values when they become `null` or
 * `undefined`, as they do when a morphing library removes their attributes.
 */
export function Morphable<Base extends ReflectingClass>(Base: Base): Base {
  class MorphableElement extends (Base as unknown as typeof ReactiveElement) {
    #defaults: Map<string, unknown> | undefined;
    /** Until there are defaults, the last value that a write displaced: a `null` may come that early. */
    readonly #displaced = new Map<PropertyKey | undefined, unknown>();

    constructor(...args: []) {
      super(...args);
      // For a subclass whose `willUpdate` does not call this one's.
      this.addController({ hostUpdate: () => this.#restoreDefaults() });
    }

    override requestUpdate(...args: [name?: PropertyKey, old?: unknown]): void {
      const [name, old] = args;
      // A base's constructor calls this before the fields exist.
      if (old != null && #defaults in this && !this.#defaults) this.#displaced.set(name, old);
      super.requestUpdate(...args);
    }

    // These two are the first moments at which every constructor has run, and markup has had no say yet.
    override attributeChangedCallback(...args: [attribute: string, old: string | null, text: string | null]): void {
      this.#defaults ??= this.#readDefaults();
      super.attributeChangedCallback(...args);
    }

    override connectedCallback(): void {
      this.#defaults ??= this.#readDefaults();
      super.connectedCallback();
    }

    protected override willUpdate(changed: PropertyValues): void {
      this.#restoreDefaults();
      super.willUpdate(changed);
    }

    #readDefaults(): Map<string, unknown> {
      const defaults = new Map<string, unknown>();
      for (const [name, { reflect }] of (this.constructor as typeof ReactiveElement).elementProperties) {
        if (!reflect) continue;
        const value =
          (this as unknown as Values)[name] ??
          (Object.hasOwn(this, name) ? initialField(this, name) : this.#displaced.get(name));
        if (value != null) defaults.set(name, value);
      }
      this.#displaced.clear();
      return defaults;
    }

    #restoreDefaults(): void {
      for (const [name, value] of this.#defaults ?? []) (this as unknown as Values)[name] ??= value;
    }
  }
  return MorphableElement as unknown as Base;
}
