import { attributeOf } from "../element/attribute-name.ts";
import type { PropertyDeclaration, PropertyDeclarations } from "../element/types.ts";
import type { WcBindableDeclaration, WcBindableInput, WcBindableProperty } from "./types.ts";

/** Where a reactive class lists its properties. `elementProperties` also has those of Lit's decorators. */
export interface PropertyLists {
  readonly properties?: PropertyDeclarations;
  readonly elementProperties?: ReadonlyMap<PropertyKey, PropertyDeclaration>;
}

/** The properties of a class and of those that it extends, whether or not it has been defined yet. */
function propertiesOf(Class: PropertyLists): [string, PropertyDeclaration][] {
  const lineage: PropertyLists[] = [];
  for (let owner = Class; owner; owner = Object.getPrototypeOf(owner)) lineage.unshift(owner);
  const entries = lineage.flatMap((owner) => [
    ...(Object.hasOwn(owner, "elementProperties") ? (owner.elementProperties ?? []) : []),
    ...Object.entries((Object.hasOwn(owner, "properties") && owner.properties) || {}),
  ]);
  return [...new Map(entries)].filter((entry): entry is [string, PropertyDeclaration] => typeof entry[0] === "string");
}

function outputFor(Class: PropertyLists, name: string): WcBindableProperty {
  const event = `${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}-changed`;
  return {
    name,
    // Found at each read, because a static field that extends the declaration runs before the class has a tag.
    get event(): string {
      const tag = globalThis.customElements?.getName?.(Class as CustomElementConstructor);
      return tag ? `${tag}:${event}` : event;
    },
  };
}

function inputFor(name: string, options: PropertyDeclaration): WcBindableInput {
  const attribute = attributeOf(name, options);
  return attribute ? { name, attribute } : { name };
}

function withNew<Entry extends { name: string }>(kept: readonly Entry[] = [], others: readonly Entry[] = []): Entry[] {
  const names = new Set(kept.map(({ name }) => name));
  return [...kept, ...others.filter(({ name }) => !names.has(name))];
}

/** A declaration of a class's reactive properties, added to whatever its base declares. */
export function declarationFor(
  Class: PropertyLists,
  inherited: WcBindableDeclaration | undefined,
): WcBindableDeclaration {
  const properties = propertiesOf(Class);
  const outputs = properties.map(([name]) => outputFor(Class, name));
  // Internal state can be followed, but is not for a consumer to set.
  const inputs = properties.filter(([, { state }]) => !state).map(([name, options]) => inputFor(name, options));
  return {
    protocol: "wc-bindable",
    version: 1,
    ...inherited,
    properties: withNew(inherited?.properties, outputs),
    inputs: withNew(inherited?.inputs, inputs),
  };
}
