import { FlatTree } from "../../css/flat-tree.ts";

/** An element and those that it is shown inside, innermost first, through slots and shadow roots. */
export function* selfAndAncestors(element: Element | null): Generator<Element> {
  const tree = new FlatTree();
  for (let each = element; each; each = tree.parentOf(each) as Element | null) yield each;
}
