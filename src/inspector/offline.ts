import type { Document, Element, ParentNode } from "../html/index.ts";

/** A content security policy stops every load, but not the connections that a browser opens ahead for these. */
const CONNECTING = "link[rel*=preconnect i], link[rel*=dns-prefetch i], iframe[src], iframe[srcdoc], frame[src]";

function connectingIn(document: Document): Element[] {
  const found: Element[] = [];
  const trees: ParentNode[] = [document];
  for (const tree of trees) {
    for (const element of tree.querySelectorAll("*")) {
      const shadowRoot = element.$$extras?.shadowRoot;
      if (shadowRoot) trees.push(shadowRoot);
      if (element.matches(CONNECTING)) found.push(element);
    }
  }
  return found;
}

/** A page's source, changed only so that showing it contacts nobody. Writing the tree anew could give another tree. */
export function offlineSource(document: Document): string {
  const { source } = document.$$origin;
  let result = "";
  let position = 0;
  for (const element of connectingIn(document).sort((a, b) => a.$$start - b.$$start)) {
    // Of two attributes with one name, a parser keeps the first.
    const afterName = element.$$start + `<${element.localName}`.length;
    const emptied = ["href", "src", "srcdoc"]
      .filter((name) => element.hasAttribute(name))
      .map((name) => ` ${name}="" `);
    result += source.slice(position, afterName) + emptied.join("");
    position = afterName;
  }
  return result + source.slice(position);
}
