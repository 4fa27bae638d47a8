import type { Markup } from "../../../dom/arrays/types.ts";

/** A string of trusted HTML, a `<template>`, an element or a fragment to copy, or markup as arrays. */
export type TemplateSource =
  string | Element | DocumentFragment | Extract<Markup, readonly unknown[]> | null | undefined;

/** CSS as text or as a sheet, or arrays of those. */
export type TemplateStyles = string | CSSStyleSheet | readonly TemplateStyles[] | false | null | undefined;

export interface TemplatedOptions<Attribute extends string = string> {
  /** What `render` puts in the element. */
  readonly template?: TemplateSource;
  /** A shadow root adopts them; light DOM gets a `<style>` for each. */
  readonly stylesheets?: readonly CSSStyleSheet[];
  /** Attributes to observe. Each also gets a property. */
  readonly attributes?: readonly Attribute[];
  /** Renders into an open shadow root. Default: `false`. */
  readonly shadowy?: boolean;
  /** Makes new nodes at every `render`, and not only at the first. Default: `false`. */
  readonly rerenderable?: boolean;
  /** Makes `$` a plain object that is filled at each `render`. Default: `false`. */
  readonly cacheIDs?: boolean;
}

/** What `Templated` adds to an element. */
export interface TemplatedElement {
  /** The elements inside, by id; `null` for an id that none has. It is absent until the first `render`. */
  readonly $: Readonly<Record<string, HTMLElement>>;
  /** Whether `render` has been called. */
  readonly rendered: boolean;
  /** The `template` option, unless it is overridden. */
  get template(): TemplateSource;
  /** Override it for styles that come after `stylesheets`. */
  get styles(): TemplateStyles;
  /** Fills the element from `template`, or takes over what a server rendered. Then calls `reflect`, unless told not to. */
  render(options?: { readonly reflect?: boolean }): void;
  /** Sets each listed attribute to itself, so that `attributeChangedCallback` runs for those that are present. */
  reflect(): void;
  /** The element inside this one that has the id. */
  getElementById(id: string): HTMLElement | null;
  /** New nodes from anything that `template` can be. */
  fragment(...sources: TemplateSource[]): DocumentFragment;
}

/** What `Templated` adds to a class. */
export interface TemplatedStatics {
  /** The listed attributes, with those of the classes that this one extends. */
  get reflectedAttributes(): string[];
  get observedAttributes(): string[];
}
