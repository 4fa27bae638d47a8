import { squeezed } from "../../stylesheet.ts";

/** A tag for HTML, which gives a `<template>`. Values are not escaped: never give it text from outside. */
export function template(strings: TemplateStringsArray | string, ...values: unknown[]): HTMLTemplateElement {
  // With no DOM there is nothing to render, and a module that holds a component should still load.
  if (!globalThis.document) return {} as HTMLTemplateElement;
  const element = document.createElement("template");
  element.innerHTML = squeezed(strings, values);
  return element;
}
