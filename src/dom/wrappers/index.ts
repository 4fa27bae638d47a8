export { createEntity, type DOMContent, type JelEntity } from "./content.ts";
export { $, type DomHelper } from "./dollar.ts";
export { createEventSource } from "./streams/event-source.ts";
export type { EventStream } from "./streams/event-stream.ts";
export type { DomEntity, ElementDescriptor, StyleAccessor } from "./types.ts";
