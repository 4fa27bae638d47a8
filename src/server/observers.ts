// https://dom.spec.whatwg.org/#interface-mutationobserver
import { changesOf } from "../html/changes.ts";
import { asElementList } from "../html/collections.ts";
import { checkNode } from "../html/errors.ts";
import type { Node } from "../html/node.ts";
import { type Context, currentContext, runIn } from "./context.ts";
import { knownOf, liveOf } from "./live.ts";
import { notifyObserver } from "./notifications.ts";

interface Options {
  childList?: boolean;
  attributes?: boolean;
  characterData?: boolean;
  subtree?: boolean;
  attributeOldValue?: boolean;
  characterDataOldValue?: boolean;
  attributeFilter?: Iterable<string>;
}

export interface Registration {
  readonly observer: MutationObserver;
  readonly options: Omit<Options, "attributeFilter"> & { readonly filter?: ReadonlySet<string> };
  /** On a node that left an observed tree, which is watched until the next delivery. */
  readonly isTransient: boolean;
}

export class MutationRecord {
  readonly type: "childList" | "attributes" | "characterData";
  readonly target: Node;
  addedNodes: Node[] = asElementList([]);
  removedNodes: Node[] = asElementList([]);
  previousSibling: Node | null = null;
  nextSibling: Node | null = null;
  attributeName: string | null = null;
  attributeNamespace: string | null = null;
  oldValue: string | null = null;

  constructor(type: MutationRecord["type"], target: Node) {
    this.type = type;
    this.target = target;
  }
}

function checkedOptions(given: Options = {}): Registration["options"] {
  const filter = given.attributeFilter && new Set(given.attributeFilter);
  const attributes = given.attributes ?? (given.attributeOldValue !== undefined || filter !== undefined);
  const characterData = given.characterData ?? given.characterDataOldValue !== undefined;
  if (!given.childList && !attributes && !characterData) {
    throw new TypeError("observe needs at least one of childList, attributes and characterData to be true.");
  }
  if ((!attributes && (given.attributeOldValue || filter)) || (!characterData && given.characterDataOldValue)) {
    throw new TypeError("observe was asked for old values or a filter of a kind of change that is switched off.");
  }
  return { ...given, attributes, characterData, filter };
}

export class MutationObserver {
  readonly #callback: (records: MutationRecord[], observer: MutationObserver) => void;
  readonly #context: Context | undefined = currentContext();
  #records: MutationRecord[] = [];
  /** Weakly: an observer that outlives its nodes must not keep them. */
  #observed: WeakRef<Node>[] = [];
  #transient: Node[] = [];
  #lastTarget: Node | null = null;

  constructor(callback: (records: MutationRecord[], observer: MutationObserver) => void) {
    if (typeof callback !== "function") throw new TypeError("A MutationObserver needs a function to call back.");
    this.#callback = callback;
  }

  observe(node: Node, given?: Options): void {
    checkNode(node);
    const options = checkedOptions(given);
    const live = liveOf(node);
    changesOf(node).mayBeObserved = true;
    const isKnown = live.observers?.some((each) => each.observer === this && !each.isTransient);
    const others = live.observers?.filter((each) => each.observer !== this) ?? [];
    live.observers = [...others, { observer: this, options, isTransient: false }];
    if (isKnown) return;
    // At each doubling, so that one observer for all of a server's renders stays small.
    const count = this.#observed.push(new WeakRef(node));
    if ((count & (count - 1)) === 0) this.#observed = this.#observed.filter((each) => each.deref());
  }

  disconnect(): void {
    for (const node of [...this.#observed.map((each) => each.deref()), ...this.#transient]) this.#forget(node, false);
    this.#observed = [];
    this.#transient = [];
    this.#records = [];
  }

  takeRecords(): MutationRecord[] {
    return this.#records.splice(0);
  }

  /** @internal */
  $$record(record: MutationRecord): void {
    this.#records.push(record);
    this.#lastTarget = record.target;
    notifyObserver(this.#deliver);
  }

  /** @internal */
  $$follow(removed: Node, { options }: Registration): void {
    const live = liveOf(removed);
    live.observers = [...(live.observers ?? []), { observer: this, options, isTransient: true }];
    this.#transient.push(removed);
    notifyObserver(this.#deliver);
  }

  #forget(node: Node | undefined, onlyTransient: boolean): void {
    const live = node && knownOf(node);
    if (live?.observers)
      live.observers = live.observers.filter((each) => each.observer !== this || (onlyTransient && !each.isTransient));
  }

  readonly #deliver = (): void => {
    for (const node of this.#transient.splice(0)) this.#forget(node, true);
    const records = this.takeRecords();
    const target = this.#lastTarget;
    this.#lastTarget = null;
    if (records.length === 0 || target === null) return;
    runIn(this.#context, () => {
      try {
        this.#callback(records, this);
      } catch (error) {
        target.$$origin.document.$$hooks?.reportError(error, target);
      }
    });
  };
}
