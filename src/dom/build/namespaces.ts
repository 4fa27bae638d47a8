import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from "../../parser/namespaces.ts";

/** An element, or as much of one as decides its children's namespace. A fragment has neither member. */
export interface Container {
  readonly namespaceURI?: string | null;
  readonly localName?: string;
}

/** The namespace that a parser would give a tag inside `parent`. */
export function namespaceInside({ namespaceURI, localName = "" }: Container, tag: string): string {
  // https://html.spec.whatwg.org/multipage/parsing.html#html-integration-point
  const holdsHtml = /^(foreignObject|desc|title|m[inos]|mtext)$/.test(localName);
  if (namespaceURI && namespaceURI !== HTML_NAMESPACE && !holdsHtml) return namespaceURI;
  return tag === "svg" ? SVG_NAMESPACE : tag === "math" ? MATHML_NAMESPACE : HTML_NAMESPACE;
}
