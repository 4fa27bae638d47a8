import type { DocumentFragment } from "../../html/document-fragment.ts";
import type { Node } from "../../html/node.ts";
import { isElement } from "../../html/node-type.ts";
import { assignByHand, assignedNodes, flattenedNodes } from "../slots.ts";
import { HTMLElement } from "./html-element.ts";

export class HTMLTemplateElement extends HTMLElement {
  override get content(): DocumentFragment {
    return this.$$content as DocumentFragment;
  }
}

export class HTMLSlotElement extends HTMLElement {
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
