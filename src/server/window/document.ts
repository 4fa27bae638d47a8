import type { Comment, Text } from "../../html/character-data.ts";
import { type CreationOptions, Document } from "../../html/document.ts";
import type { Element } from "../../html/element.ts";
import type { Node } from "../../html/node.ts";
import type { ElementName } from "../../parser/element-name.ts";
import { construct } from "../custom-elements/create.ts";
import { runReactions } from "../custom-elements/reactions.ts";
import type { WindowHooks } from "../hooks.ts";
import type { Render } from "../render/render.ts";
import { createEvent } from "./events.ts";
import { Range } from "./range.ts";

const reflectedOnRoot = (document: Document, name: string): string =>
  document.firstElementChild?.getAttribute(name) ?? "";

/** A document whose elements come to life. */
export class WindowDocument extends Document {
  declare $$hooks: WindowHooks;
  /** @internal The render that this document was opened for. */
  $$render: Render | null = null;

  /** A server has no jar to keep cookies in, and one render's must not reach another. */
  get cookie(): string {
    return "";
  }

  set cookie(_ignored: string) {}

  constructor(hooks: WindowHooks) {
    super();
    this.$$hooks = hooks;
  }

  /** @internal */
  override $$createEmpty(): Document {
    return new WindowDocument(this.$$hooks);
  }

  /** @internal https://dom.spec.whatwg.org/#concept-create-element */
  override $$createElement(name: ElementName, options?: CreationOptions): Element {
    const element = super.$$createElement(name, options);
    const { registry } = this.$$hooks;
    const definition = registry.$$definitionFor(element);
    if (definition === undefined) return element;
    if (definition.name === name.localName) return construct(definition, element);
    registry.$$tryUpgrade(element);
    runReactions();
    return element;
  }

  override importNode<Imported extends Node>(node: Imported, options?: boolean | { selfOnly?: boolean }): Imported {
    return super.importNode.call(this.$$hooks.standInFor(this), node, options) as Imported;
  }

  override createTextNode(text: string): Text {
    return super.createTextNode.call(this.$$hooks.standInFor(this), text);
  }

  override createComment(text: string): Comment {
    return super.createComment.call(this.$$hooks.standInFor(this), text);
  }

  get defaultView(): object | null {
    return this.$$hooks.isShown(this) ? this.$$hooks.window : null;
  }

  get location(): URL | null {
    return (this.defaultView as { location?: URL } | null)?.location ?? null;
  }

  get URL(): string {
    return this.location?.href ?? "about:blank";
  }

  get documentURI(): string {
    return this.URL;
  }

  get baseURI(): string {
    const base = this.head?.querySelector("base[href]")?.getAttribute("href") ?? "";
    return URL.canParse(base, this.URL) ? new URL(base, this.URL).href : this.URL;
  }

  get dir(): string {
    return reflectedOnRoot(this, "dir");
  }

  set dir(value: string) {
    this.firstElementChild?.setAttribute("dir", value);
  }

  get readyState(): string {
    return "complete";
  }

  get visibilityState(): string {
    return "visible";
  }

  get hidden(): boolean {
    return false;
  }

  get referrer(): string {
    return "";
  }

  get currentScript(): null {
    return null;
  }

  get scrollingElement(): Element | null {
    return this.firstElementChild;
  }

  hasFocus(): boolean {
    return true;
  }

  createEvent(kind: string): Event {
    return createEvent(kind);
  }

  createRange(): Range {
    return new Range(this);
  }

  getSelection(): null {
    return null;
  }

  elementFromPoint(): null {
    return null;
  }

  elementsFromPoint(): Element[] {
    return [];
  }

  getAnimations(): never[] {
    return [];
  }
}
