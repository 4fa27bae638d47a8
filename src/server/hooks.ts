import type { Attr } from "../html/attr.ts";
import type { CharacterData } from "../html/character-data.ts";
import type { Document } from "../html/document.ts";
import { Element } from "../html/element.ts";
import { isOurNode } from "../html/errors.ts";
import { dispatch } from "../html/events/dispatch.ts";
import { Listeners } from "../html/events/listeners.ts";
import type { ElementClass, Hooks } from "../html/hooks.ts";
import { type ChildNode, isElement } from "../html/node-type.ts";
import type { ParentNode } from "../html/parent-node.ts";
import type { ElementName } from "../parser/element-name.ts";
import { currentContext, renderOf } from "./context.ts";
import { enqueueCallback, enqueueConnection, isConnected, runReactions } from "./custom-elements/reactions.ts";
import { CustomElementRegistry } from "./custom-elements/registry.ts";
import * as behaviours from "./elements/behaviours.ts";
import { classOf } from "./elements/classes.ts";
import { knownOf } from "./live.ts";
import { closeRecords, recordAttribute, recordData, recordInsertion, recordRemoval } from "./records.ts";
import { noteAttributeChange, noteChildChange } from "./slots.ts";
import { forEachElement } from "./walk.ts";
import { WindowDocument } from "./window/document.ts";
import { ErrorEvent } from "./window/events.ts";
import { Frames } from "./window/frames.ts";

const isCustom = (element: Element): boolean => knownOf(element)?.isDefined === true;

function disconnect(element: Element): void {
  if (isCustom(element)) enqueueCallback(element, "disconnectedCallback");
}

/** The working parts of one window. It has a document of its own, and one more for each render in flight. */
export class WindowHooks implements Hooks {
  readonly window: object;
  readonly registry: CustomElementRegistry = new CustomElementRegistry(this);
  readonly frames: Frames = new Frames((error) => this.reportError(error, this.window));
  /** Those in which a new definition upgrades elements. */
  readonly documents: Set<Document> = new Set();
  /** The window's listeners, by the document that was current when they were added. */
  readonly #listeners = new WeakMap<Document, Listeners>();
  readonly #ownDocument: WindowDocument;
  #isReporting = false;

  constructor(window: object) {
    this.window = window;
    this.#ownDocument = this.openDocument();
  }

  /** An empty document that this window shows. */
  openDocument(): WindowDocument {
    const document = new WindowDocument(this);
    document.$$scripting = true;
    this.#listeners.set(document, new Listeners());
    this.documents.add(document);
    return document;
  }

  isShown(document: Document): boolean {
    return this.#listeners.has(document);
  }

  /** The running render's document, or else the window's own. */
  get currentDocument(): WindowDocument {
    const document = currentContext()?.render.document;
    return document?.$$hooks === this ? document : this.#ownDocument;
  }

  /** Lit keeps the `document` of its import. What it makes there is for the running render, which need not adopt it. */
  standInFor(document: WindowDocument): WindowDocument {
    return document === this.#ownDocument ? this.currentDocument : document;
  }

  /** The lists that hear an event from a document: those added outside any render, and those added in its own. */
  viewOf(document: Document): { target: object; lists: Listeners[] } | null {
    const own = this.#listeners.get(document);
    if (own === undefined) return null;
    const shared = this.#listeners.get(this.#ownDocument) as Listeners;
    return { target: this.window, lists: own === shared ? [own] : [shared, own] };
  }

  get windowListeners(): Listeners[] {
    return this.viewOf(this.currentDocument)?.lists ?? [];
  }

  dispatchAtWindow(event: Event): boolean {
    return dispatch(
      event,
      [{ currentTarget: this.window, target: this.window, lists: () => this.windowListeners }],
      this,
    );
  }

  classOf(name: ElementName): ElementClass {
    return classOf(name);
  }

  created(element: Element, original?: Element): void {
    if (original?.$$extras?.live) behaviours.cloned(element, original);
    this.registry.$$tryUpgrade(element);
  }

  upgraded(element: Element): void {
    behaviours.upgraded(element);
  }

  adopted(element: Element, from: Document): void {
    const to = element.$$origin.document;
    to.$$hasInternals ||= from.$$hasInternals;
    // An element that was only parsed gains its kind's members.
    if (Object.getPrototypeOf(element) === Element.prototype)
      Object.setPrototypeOf(element, classOf(element.$$name).prototype);
    // To a component, the documents of one window are all just `document`.
    else if (isCustom(element) && !(this.isShown(from) && this.isShown(to)))
      enqueueCallback(element, "adoptedCallback", from, to);
  }

  inserted(node: ChildNode, parent: ParentNode): void {
    recordInsertion(node, parent);
    noteChildChange(node, parent);
    renderOf(parent)?.changed();
    if (!isElement(node)) return;
    if (isConnected(parent)) forEachElement(node, this.#connect);
    behaviours.inserted(node);
  }

  readonly #connect = (element: Element): void => {
    if (isCustom(element)) enqueueConnection(element);
    else this.registry.$$tryUpgrade(element);
  };

  removed(node: ChildNode, parent: ParentNode, previous: ChildNode | null, next: ChildNode | null): void {
    recordRemoval(node, parent, previous, next);
    noteChildChange(node, parent);
    if (!isElement(node)) return;
    if (isConnected(parent)) forEachElement(node, disconnect);
    behaviours.removed(node, parent);
  }

  attributeChanged(element: Element, attribute: Attr, old: string | null, value: string | null): void {
    const { localName, namespaceURI } = attribute;
    recordAttribute(element, attribute, old);
    if (isCustom(element) && knownOf(element)?.definition?.observedAttributes.has(localName)) {
      enqueueCallback(element, "attributeChangedCallback", localName, old, value, namespaceURI);
    }
    if (namespaceURI !== null) return;
    noteAttributeChange(element, localName, old, value);
    behaviours.attributeChanged(element, localName, old, value);
  }

  dataChanged(node: CharacterData, old: string): void {
    recordData(node, old);
  }

  finishChange(): void {
    closeRecords();
    runReactions();
  }

  beforeDispatch(event: Event, path: readonly object[]): (() => void) | undefined {
    const [target] = path;
    if (event.type === "pending-task" && isOurNode(target)) renderOf(target)?.announced(event, target);
    return behaviours.beforeDispatch(event, path);
  }

  /** In a render, the error ends it. Elsewhere it goes to the window's `error` listeners, and failing those to the console. */
  reportError(error: unknown, source: object): void {
    const render = isOurNode(source) ? renderOf(source) : currentContext()?.render;
    if (render?.fail(error, source)) return;
    let isUnhandled = true;
    if (!this.#isReporting) {
      this.#isReporting = true;
      const message = error instanceof Error ? error.message : "Uncaught exception";
      isUnhandled = this.dispatchAtWindow(new ErrorEvent("error", { cancelable: true, error, message }));
      this.#isReporting = false;
    }
    if (isUnhandled) console.error(error);
  }
}
