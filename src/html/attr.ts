import { NodeType } from "../css/dom.ts";
import { changesOf } from "./changes.ts";
import type { Document } from "./document.ts";
import type { Element } from "./element.ts";
import { finishChange, hooksOf } from "./hooks.ts";
import { Node } from "./node.ts";
import { setNodeType } from "./node-type.ts";
import { checkOrigin, type Origin } from "./origin.ts";

/** https://dom.spec.whatwg.org/#interface-attr */
export class Attr extends Node {
  /** With its prefix, if it has one. */
  declare readonly name: string;
  declare readonly namespaceURI: string | null;
  /** @internal */
  declare $$value: string;
  /** @internal */
  declare $$element: Element | null;

  constructor(origin: Origin, element: Element | null, name: string, value: string, namespace: string | null) {
    super();
    this.$$origin = checkOrigin(origin);
    this.$$element = element;
    this.name = name;
    this.namespaceURI = namespace;
    this.$$value = value;
  }

  declare readonly nodeType: 2;
  static {
    setNodeType(Attr, NodeType.Attribute);
  }

  get nodeName(): string {
    return this.name;
  }

  /** @internal */
  $$copy(origin: Origin, element: Element | null = null): Attr {
    return new Attr(origin, element, this.name, this.$$value, this.namespaceURI);
  }

  /** Outside a namespace, a colon is just a character of the name. */
  get prefix(): string | null {
    const colon = this.namespaceURI === null ? -1 : this.name.indexOf(":");
    return colon === -1 ? null : this.name.slice(0, colon);
  }

  get localName(): string {
    return this.namespaceURI === null ? this.name : this.name.slice(this.name.indexOf(":") + 1);
  }

  get ownerElement(): Element | null {
    return this.$$element;
  }

  override get ownerDocument(): Document {
    return (this.$$element ?? this).$$origin.document;
  }

  get specified(): boolean {
    return true;
  }

  get value(): string {
    return this.$$value;
  }

  set value(text: string) {
    const { $$element: element, $$value: old } = this;
    this.$$value = String(text);
    if (element === null) return;
    changesOf(element).attributeChanged(this.name);
    hooksOf(element)?.attributeChanged(element, this, old, this.$$value);
    finishChange();
  }

  override get nodeValue(): string {
    return this.$$value;
  }

  override set nodeValue(text: string | null) {
    this.value = text ?? "";
  }
}
