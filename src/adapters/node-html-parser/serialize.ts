import type { Node } from "./node.ts";
import { isElement } from "./node-type.ts";
import { Visit, walk } from "./walk.ts";

export function serialize(nodes: readonly Node[]): string {
  const parts: string[] = [];
  walk(
    nodes,
    (node) => {
      if (!isElement(node)) parts.push(node.toString());
      else if (node.rawTagName) {
        const attributes = node.$attributeMarkup;
        const isVoid = node.isVoidElement;
        const space = attributes === "" || attributes.endsWith(" ") ? "" : " ";
        parts.push(`<${node.rawTagName}${attributes}${isVoid && node.$hasClosingSlash ? `${space}/` : ""}>`);
        if (isVoid) return Visit.Skip;
      }
      return Visit.Enter;
    },
    ({ rawTagName }) => {
      if (rawTagName) parts.push(`</${rawTagName}>`);
    },
  );
  return parts.join("");
}
