import { HTML_NAMESPACE } from "../../parser/namespaces.ts";
import { contentOf } from "../build/element.ts";
import { type Container, namespaceInside } from "../build/namespaces.ts";
import { type AddRaw, addItems, type Item, type Parent } from "./items.ts";
import { type Child, LAST } from "./nodes.ts";
import type { RawMarkup } from "./types.ts";

/** For each list of items, the last child that its markup has taken over. */
const lastClaimed = /* @__PURE__ */ new WeakMap<Item[], Child>();

function parseInside(parent: Parent, html: string): ChildNode[] {
  const namespace = namespaceInside(parent as Container, "");
  // A <template> takes any HTML, table rows included, and loads nothing until its nodes are inserted.
  const holder = parent.ownerDocument.createElementNS(namespace, namespace === HTML_NAMESPACE ? "template" : "g");
  holder.innerHTML = html;
  return [...contentOf(holder).childNodes];
}

/** If a server wrote the same node, marks that one as this item's, so that `patch` keeps it. */
function claimEqual(parent: Parent, items: Item[], item: Item): void {
  if ((parent.lastChild as Child | null)?.[LAST]) return;
  const claimed = lastClaimed.get(items);
  let child: Child | null = claimed ? claimed.nextSibling : parent.firstChild;
  while (child && (child[LAST] || !child.isEqualNode(item.node as Node))) child = child.nextSibling;
  if (!child) return;
  child[LAST] = item;
  lastClaimed.set(items, child);
}

/** Marks a string as markup, to be parsed and not escaped. Never pass it text from outside. */
export function raw(html: string): RawMarkup {
  if (typeof html !== "string") throw new TypeError(`raw needs a string, not ${typeof html}.`);
  // An item's tag is its markup, so a node stays for as long as that is the same, and serves no other item.
  const addRaw: AddRaw = (items, parent) => {
    if (!parent) items.push({ tag: html, id: html });
    else {
      for (const node of parseInside(parent, html)) {
        if (node.nodeType === node.TEXT_NODE) addItems(items, [node.nodeValue]);
        else {
          const markup = (node as Element).outerHTML ?? `<!--${node.nodeValue}`;
          const item = { tag: markup, id: markup, node };
          claimEqual(parent, items, item);
          items.push(item);
        }
      }
    }
  };
  return Object.assign(addRaw, { html });
}
