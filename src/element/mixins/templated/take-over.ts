// A server ran the component's code once, and that code now runs again over the nodes that it left.
import { inherited } from "../../../dom/build/inherited.ts";
import { elementsInside } from "../../../dom/markup/hooks.ts";

export function countStyles(parent: ParentNode): number {
  return Array.from(parent.children).filter((child) => child.localName === "style").length;
}

/** Removes the trailing `<style>` elements that stood in for adopted sheets, and spares the `written` ones. */
export function removeStandIns(root: ParentNode, written: number, sheets: number): void {
  let spare = Math.min(sheets, countStyles(root) - written);
  while (spare-- > 0 && root.lastElementChild?.localName === "style") root.lastElementChild.remove();
}

/** The elements inside that have ids. Of several with one id, it has the first. */
export function elementsById(root: ParentNode): Map<string, Element> {
  const elements = Array.from(root.querySelectorAll("[id]")).reverse();
  return new Map(elements.map((element) => [inherited(element, "id"), element]));
}

/** The elements with ids that the server's run removed, by id. This run expects to find them, to remove them too. */
export function removedElements(root: ParentNode, written: ParentNode): Map<string, Element> {
  const removed = elementsById(written);
  for (const id of elementsById(root).keys()) removed.delete(id);
  return removed;
}

/** Until the running script ends, an element that it adds takes the place of an equal sibling from the server. */
export function replaceRepeats(root: ParentNode): void {
  const fromServer = new Set<Node>(elementsInside(root));

  function removeTwins(records: MutationRecord[]): void {
    const added = new Set(records.flatMap((record) => Array.from(record.addedNodes)));
    for (const parent of new Set(records.map((record) => record.target as ParentNode))) {
      const children = Array.from(inherited(parent, "children"));
      const repeats = new Map<string, number>();
      for (const child of children) {
        if (!added.has(child) || fromServer.has(child)) continue;
        repeats.set(child.outerHTML, (repeats.get(child.outerHTML) ?? 0) + 1);
      }
      if (repeats.size === 0) continue;
      // From the end, since what was appended comes after any equal element of the template.
      for (const child of children.reverse()) {
        const count = fromServer.has(child) && repeats.get(child.outerHTML);
        if (!count) continue;
        repeats.set(child.outerHTML, count - 1);
        parent.removeChild(child);
      }
    }
  }

  const observer = new MutationObserver(removeTwins);
  observer.observe(root, { childList: true, subtree: true });
  queueMicrotask(() => {
    removeTwins(observer.takeRecords());
    observer.disconnect();
  });
}
