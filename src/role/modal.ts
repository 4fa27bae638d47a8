import type { DomElement, DomNode, DomParent } from "../css/dom.ts";
import type { FlatTree } from "../css/flat-tree.ts";
import { visitElements } from "./visit.ts";

interface Scope {
  readonly activeElement?: DomElement | null;
}

interface Page extends Scope {
  /** Only the server DOM has them. */
  readonly $$hooks?: object | null;
  getElementsByTagName(name: string): ArrayLike<DomElement>;
}

/**
 * The modal dialog on top, behind which all is inert. No DOM tells which that is, but only it can hold the focus. If
 * nothing does, it is the last in the document or, unless `isFlat`, in a shadow root inside `node`.
 */
export function topModal(node: DomNode, tree: FlatTree, isFlat: boolean, isRendered: boolean): DomElement | null {
  const page = (node.ownerDocument ?? node) as unknown as Page;
  if (!isRendered && !(page.$$hooks && (node as unknown as Node).isConnected)) return null;
  const isModal = (element: DomElement): boolean => element.localName === "dialog" && element.matches(":modal");

  let focused: DomElement | null = null;
  for (let scope: Scope | null = page; scope?.activeElement; scope = focused.shadowRoot as Scope | null)
    focused = scope.activeElement;
  for (; focused; focused = tree.parentOf(focused)) if (isModal(focused)) return focused;

  let last = Array.from(page.getElementsByTagName("dialog")).findLast(isModal) ?? null;
  if (isFlat) return last;
  visitElements(node as DomParent, tree, (element) => {
    if (isModal(element)) last = element;
    return false;
  });
  return last;
}
