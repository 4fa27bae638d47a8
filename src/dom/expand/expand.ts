import { SVG_NAMESPACE } from "../../parser/namespaces.ts";
import { clsx } from "../build/classes.ts";
import { contentOf, createInNamespace, writeAttribute } from "../build/element.ts";
import { namespaceInside } from "../build/namespaces.ts";
import { namespaceOfTag } from "../build/tags.ts";
import { parseSteps, type Step } from "./parse.ts";
import { type Plan, planSteps } from "./plan.ts";

function switchOn(element: Element, name: string): void {
  // With no property of this spelling to set, as for [readonly] and [data-open], only an attribute has an effect.
  const isKnown = name in element;
  if (!Reflect.set(element, name, true) || !isKnown) writeAttribute(element, name, "");
}

function namespaceFor(tag: string, parent: Element | null): string {
  // With no parent to go by, a `circle` is meant for a drawing.
  if (parent === null && namespaceOfTag(tag) === SVG_NAMESPACE) return SVG_NAMESPACE;
  return namespaceInside(parent ?? {}, tag);
}

function createFromStep({ tag, classes, attributes, markup }: Step, parent: Element | null): Element {
  const element = createInNamespace(namespaceFor(tag, parent), tag, document, attributes.get("is") ?? undefined);
  for (const [name, value] of attributes) {
    if (value === null) switchOn(element, name);
    else writeAttribute(element, name, value);
  }
  if (classes.length > 0) writeAttribute(element, "class", clsx(classes));
  if (markup !== null) element.innerHTML = markup;
  return element;
}

/**
 * Makes the elements that a selector describes: `expand("ul li:3 a[href=#top]")`. Returns the outermost ones, as a live
 * list that each leaves when it is put somewhere. `[html=…]` and `[innerHTML=…]` are markup; other values are text.
 */
export function expand(selector: string): NodeListOf<HTMLElement> {
  if (typeof selector !== "string") {
    throw new TypeError(
      `expand needs a selector string such as "ul li:3", but got ${selector === null ? null : typeof selector}.`,
    );
  }
  const queue: [Element | null, Plan[]][] = [[null, planSteps(parseSteps(selector), selector)]];
  const fragment = document.createDocumentFragment();
  // Each copy is made anew, since cloning would lose the properties that were set.
  for (const [parent, plans] of queue) {
    const container = parent === null ? fragment : contentOf(parent);
    for (const { step, children } of plans) {
      for (let made = 0; made < step.count; made++) {
        const element = container.appendChild(createFromStep(step, parent));
        if (children.length > 0) queue.push([element, children]);
      }
    }
  }
  return fragment.childNodes as NodeListOf<HTMLElement>;
}
