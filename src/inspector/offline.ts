import type { Document, Element, ParentNode } from "../html/index.ts";

/** A content security policy stops every load, but not the connections that these hints open. */
const HINTS = "link[rel*=preconnect i], link[rel*=dns-prefetch i], iframe[srcdoc]";

function hintsIn(document: Document): Element[] {
  const found: Element[] = [];
  const trees: ParentNode[] = [document];
  for (const tree of trees) {
    for (const element of tree.querySelectorAll("*")) {
      const shadowRoot = element.$$extras?.shadowRoot;
      if (shadowRoot) trees.push(shadowRoot);
      if (element.matches(HINTS)) found.push(element);
    }
  }
  return found;
}

/** A page's source, changed only so that showing it contacts nobody. Writing the tree anew could give another tree. */
export function offlineSource(document: Document): string {
  const { source } = document.$$origin;
  let result = "";
  let position = 0;
  for (const element of hintsIn(document).sort((a, b) => a.$$start - b.$$start)) {
    // Of two attributes with one name, a parser keeps the first.
    const afterName = element.$$start + `<${element.localName}`.length;
    result += `${source.slice(position, afterName)} ${element.localName === "link" ? "href" : "srcdoc"}="" `;
    position = afterName;
  }
  return result + source.slice(position);
}
