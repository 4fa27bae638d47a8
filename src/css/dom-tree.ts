import { isText, NodeType } from "./dom.ts";
import type { LiveState, Tree, TreeAttribute } from "./tree.ts";

/** The members of standard DOM nodes that the adapter reads. Each is read only from nodes of a type that has it. */
interface DomNode {
  readonly nodeType: number;
  readonly parentNode: DomNode | null;
  readonly firstChild: DomNode | null;
  readonly nextSibling: DomNode | null;
  readonly previousSibling: DomNode | null;
  readonly ownerDocument: DomNode | null;
  readonly compatMode: string;
  readonly host?: DomNode;
  readonly data: string;
  readonly localName: string;
  readonly namespaceURI: string | null;
  readonly attributes: Iterable<TreeAttribute>;
  readonly $$extras?: { readonly parserForm: DomNode | null; readonly live: LiveState | null } | null;
  readonly $$focused?: DomNode | null;
  getAttributeNS(namespace: string | null, name: string): string | null;
}

function elementFrom(start: DomNode | null): DomNode | null {
  let node = start;
  while (node !== null && node.nodeType !== NodeType.Element) node = node.nextSibling;
  return node;
}

const adapter: Tree<DomNode, DomNode> = {
  isElement: (node): node is DomNode => node.nodeType === NodeType.Element,
  isDocument: (node) => node.nodeType === NodeType.Document,
  isQuirks: (node) => (node.ownerDocument ?? node).compatMode === "BackCompat",

  parentNode: (element) => element.parentNode,
  parentElement({ parentNode }) {
    return parentNode !== null && parentNode.nodeType === NodeType.Element ? parentNode : null;
  },
  firstElement: (parent) => elementFrom(parent.firstChild),
  nextElement: (element) => elementFrom(element.nextSibling),
  previousElement(element) {
    let node = element.previousSibling;
    while (node !== null && node.nodeType !== NodeType.Element) node = node.previousSibling;
    return node;
  },
  // The type is checked because a link has a `host` too.
  host: (node) => (node.nodeType === NodeType.DocumentFragment ? (node.host ?? null) : null),
  *contents(parent) {
    for (let child = parent.firstChild; child !== null; child = child.nextSibling) {
      if (child.nodeType === NodeType.Element) yield child;
      else if (isText(child)) yield child.data;
    }
  },
  isEmpty(element) {
    for (let child = element.firstChild; child !== null; child = child.nextSibling) {
      if (child.nodeType === NodeType.Element || (isText(child) && child.data !== "")) return false;
    }
    return true;
  },

  localName: (element) => element.localName,
  namespace: (element) => element.namespaceURI,
  attribute: (element, name) => element.getAttributeNS(null, name),
  namespacedAttribute: (element, namespace, name) => element.getAttributeNS(namespace, name),
  attributes: (element) => element.attributes,
  parserForm: (element) => element.$$extras?.parserForm ?? null,
  liveState: (element) => element.$$extras?.live ?? null,
  focused: (element) => element.ownerDocument?.$$focused ?? null,
};

/** The adapter for HTML documents of any standard DOM, typed with that DOM's element and parent node. */
export function domTree<E extends { nodeType: number }, P extends { nodeType: number }>(): Tree<E, P> {
  return adapter as Tree as Tree<E, P>;
}
