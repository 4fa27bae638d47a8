import * as elements from "./html-element.ts";
import * as leaves from "./leaves.ts";
import * as nodes from "./node.ts";
import * as nodeTypes from "./node-type.ts";
import type { Options } from "./options.ts";

/** Parses HTML, XML or a template as it is written, and returns a nameless wrapper around it. */
function parse(data: string, options?: Partial<Options>): elements.HTMLElement {
  return elements.parse(data, options);
}

// `require()` returns the function itself, so it carries everything else.
namespace parse {
  export import parse = elements.parse;
  export import valid = elements.valid;
  export import HTMLElement = elements.HTMLElement;
  export import TextNode = leaves.TextNode;
  export import CommentNode = leaves.CommentNode;
  export import Node = nodes.Node;
  export import NodeType = nodeTypes.NodeType;
  export type Options = import("./options.ts").Options;
}
Object.defineProperty(parse, "default", { value: parse });

export { HTMLElement, valid } from "./html-element.ts";
export { CommentNode, TextNode } from "./leaves.ts";
export { Node } from "./node.ts";
export { NodeType } from "./node-type.ts";
export { type Options, parse as default, parse, parse as "module.exports" };
