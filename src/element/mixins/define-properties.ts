import type { ReactiveElement, Values } from "../reactive-element.ts";
import type { PropertyDeclaration } from "../types.ts";
import type { Constructor, ReactiveClass } from "./classes.ts";

/** The base's options for a property, and the value that it starts with. */
export interface PropertyDefinition extends PropertyDeclaration {
  /** Assigned in the constructor, and not cloned. It gives the property its type. */
  readonly initialValue?: unknown;
  /** Lit's option: leave the accessor to the class. */
  readonly noAccessor?: boolean;
  /** Lit's option: do not reflect the initial value, and go back to it when the attribute is removed. */
  readonly useDefault?: boolean;
}

export type PropertyDefinitions = Readonly<Record<string, PropertyDefinition>>;

type ValueOf<Definition> = Definition extends { initialValue: infer Value }
  ? Value
  : Definition extends { type: BooleanConstructor }
    ? boolean | undefined
    : Definition extends { type: NumberConstructor }
      ? number | null | undefined
      : Definition extends { type: StringConstructor }
        ? string | null | undefined
        : unknown;

/** The properties that definitions give an element. Each keeps its definition's doc comment. */
export type DefinedProperties<Definitions> = { -readonly [Name in keyof Definitions]: ValueOf<Definitions[Name]> };

/** What `defineablePropertiesMixin` adds to a class. */
export interface DefinesProperties {
  /** A subclass with these reactive properties. Calls can be chained. */
  defineProperties<Base extends ReactiveClass, Definitions extends PropertyDefinitions>(
    this: Base,
    definitions: Definitions,
  ): Base & Constructor<DefinedProperties<Definitions>>;
}

function findAccessor(prototype: object | null, name: string): PropertyDescriptor | undefined {
  for (let owner = prototype; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return descriptor;
    // What lies above the class that declares it, such as the DOM's own `title`, is meant to be hidden.
    const Owner = owner.constructor as typeof ReactiveElement;
    if (Object.hasOwn(Owner, "properties") && Owner.properties?.[name]) break;
  }
  return undefined;
}

/** A subclass of `Base` with these reactive properties, each typed by its `initialValue`. */
export function defineProperties<Base extends ReactiveClass, Definitions extends PropertyDefinitions>(
  Base: Base,
  definitions: Definitions,
): Base & Constructor<DefinedProperties<Definitions>> {
  const Parent = Base as unknown as typeof ReactiveElement;
  const initialised = Object.entries(definitions).filter(([, definition]) => "initialValue" in definition);

  class WithProperties extends Parent {
    static override properties = { ...Parent.properties, ...definitions };

    constructor(...args: []) {
      super(...args);
      for (const [name, { initialValue }] of initialised) (this as unknown as Values)[name] = initialValue;
    }
  }

  // The parent's properties are declared again here, which would hide any accessor that it wrote for one.
  for (const [name, options] of Object.entries<PropertyDefinition>(Parent.properties ?? {})) {
    // Lit wraps an accessor that it finds, and two of its own would take a default for a change.
    if (Object.hasOwn(definitions, name) || options.useDefault) continue;
    const accessor = findAccessor(Parent.prototype, name);
    if (accessor) Object.defineProperty(WithProperties.prototype, name, accessor);
  }
  return WithProperties as unknown as Base & Constructor<DefinedProperties<Definitions>>;
}

/** A subclass of `Base` that has `defineProperties` as a static method. */
export function defineablePropertiesMixin<Base extends ReactiveClass>(Base: Base): Base & DefinesProperties {
  class Defineable extends (Base as unknown as typeof ReactiveElement) {
    static defineProperties(definitions: PropertyDefinitions): ReactiveClass {
      return defineProperties(this, definitions);
    }
  }
  return Defineable as unknown as Base & DefinesProperties;
}
