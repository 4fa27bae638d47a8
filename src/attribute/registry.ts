import { cssIdentifier } from "../css/escape.ts";
import { inherited } from "../dom/build/inherited.ts";
import { changesIn, matchesFrom } from "./changes.ts";
import { checkDefinition, checkRoot } from "./checks.ts";
import { Instances } from "./instances.ts";
import type { CustomAttribute, CustomAttributeConstructor, Root } from "./types.ts";

/** Stands for the global `document`, which may not exist until after this module has loaded. */
const GLOBAL_DOCUMENT = {} as Root;

function selectorFor(name: string): string {
  return `[${cssIdentifier(name)}]`;
}

/** The custom attributes of one tree. It does not look inside shadow roots: give each a registry of its own. */
export class CustomAttributeRegistry {
  #root: Root;
  #observer: MutationObserver | undefined;
  readonly #classes = new Map<string, CustomAttributeConstructor>();
  /** The defined name for each way that an element may spell it: HTML puts `bgColor` in lower case. */
  readonly #names = new Map<string, string>();
  /** Matches an element that has any defined attribute. */
  #selector = "";
  readonly #instances = new Instances();
  // Work still to do. These are fields because a callback may call `define`, which finishes the batch first.
  readonly #removed = new Set<Element>();
  readonly #touched = new Set<Element>();

  constructor(root: Document | DocumentFragment | Element) {
    if (root !== GLOBAL_DOCUMENT) checkRoot(root);
    this.#root = root;
  }

  /** Gives each attribute of this name an instance of the class: those in the tree at once, later ones in a microtask. */
  define(name: string, Class: CustomAttributeConstructor): void {
    checkDefinition(name, Class);
    this.#observer ??= this.#createObserver();
    // Observing anew loses sight of subtrees that were just removed, and an earlier move must not undo this upgrade.
    this.#handle(this.#observer.takeRecords());
    this.#classes.set(name, Class);
    this.#names.set(name.toLowerCase(), name).set(name, name);
    this.#selector = Array.from(this.#classes.keys(), selectorFor).join();
    this.#observer.observe(this.#root, { subtree: true, childList: true, attributeFilter: [...this.#names.keys()] });
    for (const element of matchesFrom(this.#root, selectorFor(name))) this.#refresh(element, name);
  }

  /** The instance for an element's attribute, while it is connected. */
  get<Instance extends object = CustomAttribute>(element: Element, name: string): Instance | undefined {
    return this.#instances.get(element, this.#names.get(name) ?? name) as Instance | undefined;
  }

  #createObserver(): MutationObserver {
    const root: Root | undefined = this.#root === GLOBAL_DOCUMENT ? globalThis.document : this.#root;
    const view = (root?.ownerDocument ?? (root as Document | undefined))?.defaultView;
    const Observer = view?.MutationObserver ?? globalThis.MutationObserver;
    if (!root || !Observer) {
      throw new Error(
        "Custom attributes need a document and a MutationObserver. Call define in a page, or after a DOM is installed.",
      );
    }
    this.#root = root;
    return new Observer((records) => this.#handle(records));
  }

  #handle(records: readonly MutationRecord[]): void {
    // Every element is found before any callback runs, since a callback may take a removed subtree apart unobserved.
    const { removed, touched } = changesIn(records, this.#selector);
    for (const element of removed) this.#removed.add(element);
    for (const element of touched) this.#touched.add(element);

    for (const element of this.#removed) {
      this.#removed.delete(element);
      for (const name of this.#instances.namesOn(element)) this.#instances.disconnect(element, name);
    }
    for (const element of this.#touched) {
      this.#touched.delete(element);
      const present = element.getAttributeNames().flatMap((spelling) => this.#names.get(spelling) ?? []);
      for (const name of new Set([...this.#instances.namesOn(element), ...present])) this.#refresh(element, name);
    }
  }

  /** Goes by the tree as it is now, not by the records: what came and went unseen is never connected. */
  #refresh(element: Element, name: string): void {
    const Class = this.#classes.get(name);
    const value = inherited(this.#root, "contains").call(this.#root, element) ? element.getAttribute(name) : null;
    if (Class && value !== null) this.#instances.set(element, name, value, Class);
    else this.#instances.disconnect(element, name);
  }
}

/** The registry of the global `document`, which it first looks at in `define`. */
export const customAttributes: CustomAttributeRegistry = /* @__PURE__ */ new CustomAttributeRegistry(GLOBAL_DOCUMENT);
