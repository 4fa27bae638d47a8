/// <reference lib="dom" preserve="true" />

export { Component, type Styles } from "./component.ts";
export * from "./mixins/index.ts";
export { ReactiveElement } from "./reactive-element.ts";
export { stylesheet } from "./stylesheet.ts";
export type {
  AttributeConverter,
  PropertyDeclaration,
  PropertyDeclarations as PropertyDeclarationMap,
  PropertyDeclarations,
  PropertyValues,
  ReactiveController,
  ReactiveControllerHost,
} from "./types.ts";
