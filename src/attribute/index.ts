/// <reference lib="dom" preserve="true" />

export { CustomAttributeRegistry, customAttributes, customAttributes as default } from "./registry.ts";
export type { CustomAttribute, CustomAttributeConstructor } from "./types.ts";
