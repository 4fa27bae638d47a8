import { NodeType } from "../css/dom.ts";
import type { Attr } from "./attr.ts";
import type { Node } from "./node.ts";
import { type AnyNode, isAttr } from "./node-type.ts";
import { nextInTree } from "./walk.ts";

const enum Position {
  Disconnected = 1,
  Preceding = 2,
  Following = 4,
  Contains = 8,
  ContainedBy = 16,
  ImplementationSpecific = 32,
}

function attributeKey(attribute: Attr): string {
  return JSON.stringify([attribute.namespaceURI, attribute.localName, attribute.value]);
}

/** All that `isEqualNode` compares of one node, but for its children. */
function traitsOf(node: AnyNode): (string | null)[] {
  switch (node.nodeType) {
    case NodeType.Element:
      return [node.namespaceURI, node.prefix, node.localName, ...node.$$attributeList.map(attributeKey).sort()];
    case NodeType.Attribute:
      return [attributeKey(node)];
    case NodeType.DocumentType:
      return [node.name, node.publicId, node.systemId];
    default:
      return [node.nodeName, node.nodeValue];
  }
}

function isAlike(one: Node, other: Node): boolean {
  if (one.nodeType !== other.nodeType || one.hasChildNodes() !== other.hasChildNodes()) return false;
  const traits = traitsOf(one as AnyNode);
  const otherTraits = traitsOf(other as AnyNode);
  return traits.length === otherTraits.length && traits.every((trait, index) => trait === otherTraits[index]);
}

/** https://dom.spec.whatwg.org/#concept-node-equals */
export function areEqual(root: Node, otherRoot: Node): boolean {
  let one: Node | null = root;
  let other: Node | null = otherRoot;
  while (one !== null && other !== null) {
    if (!isAlike(one, other)) return false;
    if (one !== root && (one.nextSibling === null) !== (other.nextSibling === null)) return false;
    one = nextInTree(one, root);
    other = nextInTree(other, otherRoot);
  }
  return true;
}

/** The node and those around it, from the root down. An attribute counts as inside its element. */
function pathTo(node: Node): Node[] {
  const path: Node[] = [];
  for (let at: Node | null = node; at !== null; at = isAttr(at) ? at.ownerElement : at.parentNode) path.push(at);
  return path.reverse();
}

const treeRanks = new WeakMap<Node, number>();
let nextTreeRank = 0;

/** Separate trees have no order, but must be given the same one each time. */
function rankOf(root: Node): number {
  if (!treeRanks.has(root)) treeRanks.set(root, nextTreeRank++);
  return treeRanks.get(root) as number;
}

function comesFirst(sibling: Node, other: Node): boolean {
  // Looking from both at once costs the distance between them, not the length of the list.
  for (let one = sibling.nextSibling, two = other.nextSibling; ; one = one.nextSibling, two = two.nextSibling) {
    if (one === other || two === null) return true;
    if (two === sibling || one === null) return false;
  }
}

/** Where `other` lies, seen from `node`. https://dom.spec.whatwg.org/#dom-node-comparedocumentposition */
export function positionOf(other: Node, node: Node): number {
  if (node === other) return 0;
  const path = pathTo(node);
  const otherPath = pathTo(other);
  const side = (otherIsFirst: boolean): number => (otherIsFirst ? Position.Preceding : Position.Following);
  if (path[0] !== otherPath[0]) {
    return Position.Disconnected | Position.ImplementationSpecific | side(rankOf(otherPath[0]) < rankOf(path[0]));
  }

  let depth = 1;
  while (depth < path.length && path[depth] === otherPath[depth]) depth++;
  if (depth === path.length) return Position.ContainedBy | Position.Following;
  if (depth === otherPath.length) return Position.Contains | Position.Preceding;
  const ours = path[depth];
  const theirs = otherPath[depth];
  if (isAttr(ours) && isAttr(theirs)) {
    const attributes = ours.ownerElement?.$$attributeList ?? [];
    return Position.ImplementationSpecific | side(attributes.indexOf(theirs) < attributes.indexOf(ours));
  }
  return side(isAttr(theirs) || (!isAttr(ours) && comesFirst(theirs, ours)));
}
