import type { DocumentFragment } from "../../html/document-fragment.ts";
import type { ElementClass } from "../../html/hooks.ts";
import type { Node } from "../../html/node.ts";
import { isElement } from "../../html/node-type.ts";
import type { ElementName } from "../../parser/element-name.ts";
import { Kind } from "../../parser/tags.ts";
import type { WindowHooks } from "../hooks.ts";
import { assignByHand, assignedNodes, flattenedNodes } from "../slots.ts";
import { Element } from "./element.ts";
import { HTMLElement } from "./html-element.ts";

class HTMLTemplateElement extends HTMLElement {
  override get content(): DocumentFragment {
    return this.$$content as DocumentFragment;
  }
}

class HTMLSlotElement extends HTMLElement {
  get name(): string {
    return this.getAttribute("name") ?? "";
  }

  assignedNodes(options?: { flatten?: boolean }): Node[] {
    return options?.flatten ? flattenedNodes(this) : assignedNodes(this);
  }

  assignedElements(options?: { flatten?: boolean }): Node[] {
    return this.assignedNodes(options).filter(isElement);
  }

  assign(...nodes: Node[]): void {
    assignByHand(this, nodes);
  }
}

const BY_TAG = new Map<string, ElementClass>([
  ["template", HTMLTemplateElement],
  ["slot", HTMLSlotElement],
]);

/** By their global names. */
export function elementGlobals(_hooks: WindowHooks): Record<string, unknown> {
  return { Element, HTMLElement, HTMLTemplateElement, HTMLSlotElement };
}

export function classOf({ localName, kinds }: ElementName): ElementClass {
  return kinds & Kind.Html ? (BY_TAG.get(localName) ?? HTMLElement) : Element;
}
