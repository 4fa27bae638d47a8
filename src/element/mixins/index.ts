// For the declaration files of whoever exports a class that extends a mixin.
export type { Constructor } from "./classes.ts";
export {
  type DefinedProperties,
  type DefinesProperties,
  defineablePropertiesMixin,
  defineProperties,
  type PropertyDefinition,
  type PropertyDefinitions,
} from "./define-properties.ts";
export { type Destroyable, DestroyMixin } from "./destroy.ts";
export { type AttributeChange, functionElement, type Life, type LifeEvents } from "./function-element.ts";
export { Morphable } from "./morphable.ts";
export { type SubscribeDecorator, subscribe } from "./subscribing/decorator.ts";
export { Subscribing, type SubscribingElement } from "./subscribing/mixin.ts";
export type { Subscribable } from "./subscribing/source.ts";
export { Templated } from "./templated/mixin.ts";
export { template } from "./templated/template.ts";
export type {
  TemplatedElement,
  TemplatedOptions,
  TemplatedStatics,
  TemplateSource,
  TemplateStyles,
} from "./templated/types.ts";
