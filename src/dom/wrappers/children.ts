import { HTML_NAMESPACE, SVG_NAMESPACE } from "../../parser/namespaces.ts";
import { contentOf } from "../build/element.ts";
import { inherited } from "../build/inherited.ts";
import { namespaceInside } from "../build/namespaces.ts";
import { isElement } from "../kinds.ts";
import { type DOMContent, flattenContent } from "./content.ts";

/** HTML's `a` and `title` do nothing inside a drawing, and nothing on the page would show why. */
function refuseHtmlTwin(parent: Element, child: Element): void {
  const tag = child.localName;
  const isTwin = child.namespaceURI === HTML_NAMESPACE && (tag === "a" || tag === "title");
  if (isTwin && namespaceInside(parent, tag) === SVG_NAMESPACE) {
    throw new TypeError(`HTML's <${tag}> has no effect inside <${parent.localName}>. Make SVG's with $("svg:${tag}").`);
  }
}

/** Checks all of the content before it changes anything. */
export function insertContent(element: Element, content: DOMContent, mode: "append" | "replace"): void {
  const children = flattenContent(content);
  for (const child of children) if (isElement(child)) refuseHtmlTwin(element, child);

  const parent = contentOf(element);
  if (mode === "replace") parent.replaceChildren();
  // One call each: spreading a long list into arguments overflows the stack.
  for (const child of children) inherited(parent, "append").call(parent, child);
}
