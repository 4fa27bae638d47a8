import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from "../../parser/namespaces.ts";

/** An element, or as much of one as decides its children's namespace. A fragment has neither member. */
export interface Container {
  readonly namespaceURI?: string | null;
  readonly localName?: string;
}

/** The namespace that a parser would give a tag inside `parent`. */
export function namespaceInside(parent: Container, tag: string): string {
  const { namespaceURI } = parent;
  // https://html.spec.whatwg.org/multipage/parsing.html#html-integration-point
  if (
    namespaceURI &&
    namespaceURI !== HTML_NAMESPACE &&
    !/^(foreignObject|desc|title|m[inos]|mtext)$/.test(parent.localName as string)
  ) {
    return namespaceURI;
  }
  return tag === "svg" ? SVG_NAMESPACE : tag === "math" ? MATHML_NAMESPACE : HTML_NAMESPACE;
}
