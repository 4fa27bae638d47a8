// For builders that make an element before they know its parent, so that the tag alone must decide the namespace.
import { HTML_NAMESPACE, SVG_NAMESPACE } from "../../parser/namespaces.ts";
import { createInNamespace } from "./element.ts";

/** Tags with a known element type. Those that HTML and SVG share, such as `a` and `title`, are HTML's. */
export type TagName = keyof HTMLElementTagNameMap | keyof SVGElementTagNameMap;

/** The type of the element that a tag makes. */
export type ElementOf<Tag extends string> = Tag extends keyof HTMLElementTagNameMap
  ? HTMLElementTagNameMap[Tag]
  : Tag extends keyof SVGElementTagNameMap
    ? SVGElementTagNameMap[Tag]
    : HTMLElement;

const ONLY_IN_SVG =
  /^(svg|animate(Motion|Transform)?|circle|clipPath|defs|desc|ellipse|fe[A-Z]\w+|filter|foreignObject|g|image|line|(linear|radial)Gradient|marker|mask|metadata|m?path|pattern|poly(gon|line)|rect|set|stop|switch|symbol|text(Path)?|tspan|use|view)$/;

export function namespaceOfTag(tag: string): string {
  return ONLY_IN_SVG.test(tag) ? SVG_NAMESPACE : HTML_NAMESPACE;
}

export function createByTag<Tag extends string>(tag: Tag, is?: string): ElementOf<Tag> {
  return createInNamespace(namespaceOfTag(tag), tag, document, is) as ElementOf<Tag>;
}
