// Turns changes into mutation records. https://dom.spec.whatwg.org/#queue-a-mutation-record
import type { Attr } from "../html/attr.ts";
import { changesOf } from "../html/changes.ts";
import type { Node } from "../html/node.ts";
import { knownOf } from "./live.ts";
import { type MutationObserver, MutationRecord, type Registration } from "./observers.ts";

/** By parent, the records of the DOM call that is under way. One call's neighbouring changes make one record. */
let open = new Map<Node, MutationRecord[]>();

/** The registrations that hear of a change to `target`. */
function listeningTo(target: Node): Registration[] | null {
  if (!changesOf(target).mayBeObserved) return null;
  let found: Registration[] | null = null;
  for (let node: Node | null = target; node !== null; node = node.parentNode) {
    const registrations = knownOf(node)?.observers;
    if (!registrations) continue;
    found ??= [];
    for (const each of registrations) if (node === target || each.options.subtree) found.push(each);
  }
  return found;
}

/** Gives each observer that `wants` the change one record, with the old value if any of its registrations asks. */
function queue(
  listening: readonly Registration[],
  wants: (options: Registration["options"]) => unknown,
  create: (options: Registration["options"][]) => MutationRecord,
): MutationRecord[] {
  const byObserver = new Map<MutationObserver, Registration["options"][]>();
  for (const { observer, options } of listening) {
    if (wants(options)) byObserver.set(observer, [...(byObserver.get(observer) ?? []), options]);
  }
  return Array.from(byObserver, ([observer, options]) => {
    const record = create(options);
    observer.$$record(record);
    return record;
  });
}

export function recordAttribute(element: Node, { localName, namespaceURI }: Attr, old: string | null): void {
  const listening = listeningTo(element);
  if (listening === null) return;
  queue(
    listening,
    ({ attributes, filter }) => attributes && (!filter || (namespaceURI === null && filter.has(localName))),
    (options) =>
      Object.assign(new MutationRecord("attributes", element), {
        attributeName: localName,
        attributeNamespace: namespaceURI,
        oldValue: options.some((each) => each.attributeOldValue) ? old : null,
      }),
  );
}

export function recordData(node: Node, old: string): void {
  const listening = listeningTo(node);
  if (listening === null) return;
  queue(
    listening,
    ({ characterData }) => characterData,
    (options) =>
      Object.assign(new MutationRecord("characterData", node), {
        oldValue: options.some((each) => each.characterDataOldValue) ? old : null,
      }),
  );
}

function openRecords(parent: Node, listening: readonly Registration[], previousSibling: Node | null): MutationRecord[] {
  const create = (): MutationRecord => Object.assign(new MutationRecord("childList", parent), { previousSibling });
  const records = queue(listening, ({ childList }) => childList, create);
  open.set(parent, records);
  return records;
}

export function recordRemoval(node: Node, parent: Node, previous: Node | null, next: Node | null): void {
  const listening = listeningTo(parent);
  if (listening === null) return;
  for (const each of listening) if (each.options.subtree) each.observer.$$follow(node, each);
  const [last] = open.get(parent) ?? [];
  const goesOn = last?.nextSibling === node && last.addedNodes.length === 0;
  for (const record of goesOn ? (open.get(parent) ?? []) : openRecords(parent, listening, previous)) {
    record.removedNodes.push(node);
    record.nextSibling = next;
  }
}

export function recordInsertion(node: Node, parent: Node): void {
  const listening = listeningTo(parent);
  if (listening === null) return;
  const [last] = open.get(parent) ?? [];
  // A move is a removal and then an insertion, even to the same place.
  const goesOn = last?.nextSibling === node.nextSibling && last.removedNodes[0] !== node;
  for (const record of goesOn ? (open.get(parent) ?? []) : openRecords(parent, listening, node.previousSibling)) {
    record.addedNodes.push(node);
    record.nextSibling = node.nextSibling;
  }
}

export function closeRecords(): void {
  if (open.size > 0) open = new Map();
}
