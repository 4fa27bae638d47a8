import { HTML_NAMESPACE } from "../parser/namespaces.ts";

/** An element of whichever tree is being searched. The engine only hands it back to the `Tree`. */
export type TreeElement = object;

/** An element, a document or a fragment. */
export type TreeParent = object;

export interface TreeAttribute {
  readonly localName: string;
  readonly namespaceURI: string | null;
  readonly value: string;
}

/** What scripts have done to an element, that its markup does not show. */
export interface LiveState {
  /** Whether a custom element has been upgraded. */
  readonly isDefined?: boolean;
  /** The value of an input or a textarea, once that no longer follows the markup. */
  readonly value?: string | null;
  /** Whether an input is checked or an option selected, once that no longer follows the markup. */
  readonly isOn?: boolean | null;
  readonly isIndeterminate?: boolean;
  /** For a drop-down: whether a script has left it with no option selected. */
  readonly isBlank?: boolean;
  /** Why a script has declared a control invalid, or "". */
  readonly customError?: string;
  readonly isFormAssociated?: boolean;
  readonly states?: ReadonlySet<string> | null;
  readonly isPopoverOpen?: boolean;
  readonly isModal?: boolean;
}

/** All that the engine may ask of a tree. `E` is its element type, and `P` any other node that has children. */
export interface Tree<E extends object = TreeElement, P extends object = TreeParent> {
  isElement(node: E | P): node is E;
  isDocument(node: E | P): boolean;
  /** Whether the node belongs to a document in quirks mode. */
  isQuirks(node: E | P): boolean;

  parentNode(element: E): E | P | null;
  parentElement(element: E): E | null;
  firstElement(parent: E | P): E | null;
  nextElement(element: E): E | null;
  previousElement(element: E): E | null;
  /** The host, if the node is a shadow root. */
  host(node: E | P): E | null;
  /** Child elements and the data of child text nodes, in order. Off the hot paths. */
  contents(parent: E): Iterable<E | string>;
  /** Whether the element has neither child elements nor text. */
  isEmpty(element: E): boolean;

  localName(element: E): string;
  namespace(element: E): string | null;
  /** The value of the attribute that has exactly this name and no namespace. */
  attribute(element: E, name: string): string | null;
  namespacedAttribute(element: E, namespace: string, name: string): string | null;
  /** Off the hot paths. */
  attributes(element: E): Iterable<TreeAttribute>;
  /** The form that the parser tied this control to without making it an ancestor. */
  parserForm(element: E): E | null;
  /** There is none on a page that has only been parsed. */
  liveState?(element: E): LiveState | null;
  /** The element that has the focus in this one's document, however deep in shadow trees. */
  focused?(element: E): E | null;
}

/** The local name of an HTML element, or "" for an element of another namespace. */
export function htmlName(tree: Tree, element: TreeElement): string {
  return tree.namespace(element) === HTML_NAMESPACE ? tree.localName(element) : "";
}

export function hasAttribute(tree: Tree, element: TreeElement, name: string): boolean {
  return tree.attribute(element, name) !== null;
}

/** The element after this one in tree order, within `root`. */
export function following(tree: Tree, element: TreeElement, root: TreeParent): TreeElement | null {
  return tree.firstElement(element) ?? followingSubtree(tree, element, root);
}

/** The first element after this one and its descendants, within `root`. */
export function followingSubtree(tree: Tree, element: TreeElement, root: TreeParent): TreeElement | null {
  for (let node: TreeParent | null = element; node !== null && node !== root; node = tree.parentNode(node)) {
    const next = tree.nextElement(node);
    if (next !== null) return next;
  }
  return null;
}

export function parentOrHost(tree: Tree, element: TreeElement): TreeElement | null {
  const parent = tree.parentNode(element);
  return parent === null || tree.isElement(parent) ? parent : tree.host(parent);
}

/** The elements and text below an element in tree order, less the subtrees that `skips` names. */
export function* contentsBelow(
  tree: Tree,
  element: TreeElement,
  skips: (descendant: TreeElement) => boolean,
): Generator<TreeElement | string> {
  const open = [tree.contents(element)[Symbol.iterator]()];
  while (open.length > 0) {
    const { done, value } = open[open.length - 1].next();
    if (done) open.pop();
    else if (typeof value === "string") yield value;
    else if (!skips(value)) {
      yield value;
      open.push(tree.contents(value)[Symbol.iterator]());
    }
  }
}

/** The elements of a tree in order, its root included if that is one. Off the hot paths. */
export function* elementsOf(tree: Tree, root: TreeParent): Generator<TreeElement> {
  let element = tree.isElement(root) ? root : tree.firstElement(root);
  for (; element !== null; element = following(tree, element, root)) yield element;
}
