import { NodeType } from "../css/dom.ts";
import { type Decoding, decodeText } from "../parser/text.ts";
import type { Element } from "./element.ts";
import { fail } from "./errors.ts";
import { finishChange, hooksOf } from "./hooks.ts";
import { LeafNode } from "./leaf-node.ts";
import { type Links, link } from "./links.ts";
import { isText, setNodeType } from "./node-type.ts";
import { checkOrigin, NOT_PARSED, type Origin } from "./origin.ts";
import { assignedSlotOf } from "./slots.ts";
import { elementBackFrom, elementFrom } from "./walk.ts";

/** https://dom.spec.whatwg.org/#interface-characterdata */
export abstract class CharacterData extends LeafNode {
  /** @internal The text or, until someone reads it, how to decode it from the source. */
  declare $$data: string | Decoding;

  /** @internal */
  $$decode(decoding: Decoding): string {
    return decodeText(this.$$origin.source, this.$$start, this.$$end, decoding);
  }

  get data(): string {
    const data = this.$$data;
    if (typeof data === "string") return data;
    const text = this.$$decode(data);
    this.$$data = text;
    return text;
  }

  set data(text: string | null) {
    const data = text === null ? "" : String(text);
    hooksOf(this)?.dataChanged(this, this.data);
    this.$$data = data;
    finishChange();
  }

  get length(): number {
    return this.data.length;
  }

  override get nodeValue(): string {
    return this.data;
  }

  override set nodeValue(text: string | null) {
    this.data = text ?? "";
  }

  override get textContent(): string {
    return this.data;
  }

  override set textContent(text: string | null) {
    this.data = text ?? "";
  }

  get previousElementSibling(): Element | null {
    return elementBackFrom(this.previousSibling);
  }

  get nextElementSibling(): Element | null {
    return elementFrom(this.nextSibling);
  }

  substringData(offset: number, count: number): string {
    const start = checkOffset(this, offset);
    return this.data.slice(start, start + (count >>> 0));
  }

  appendData(text: string): void {
    this.data += String(text);
  }

  insertData(offset: number, text: string): void {
    this.replaceData(offset, 0, text);
  }

  deleteData(offset: number, count: number): void {
    this.replaceData(offset, count, "");
  }

  replaceData(offset: number, count: number, text: string): void {
    const start = checkOffset(this, offset);
    this.data = this.data.slice(0, start) + String(text) + this.data.slice(start + (count >>> 0));
  }
}

function checkOffset(node: CharacterData, offset: number): number {
  if (offset >>> 0 > node.length) {
    fail("IndexSizeError", `The offset ${offset} is outside the text, which has ${node.length} characters.`);
  }
  return offset >>> 0;
}

/** https://dom.spec.whatwg.org/#interface-text */
export class Text extends CharacterData {
  constructor(origin: Origin, data: string | Decoding, start: number = NOT_PARSED, end: number = NOT_PARSED) {
    super();
    (this as Links).parentNode = null;
    (this as Links).previousSibling = null;
    (this as Links).nextSibling = null;
    this.$$origin = checkOrigin(origin);
    this.$$start = start;
    this.$$end = end;
    this.$$data = data;
  }

  declare readonly nodeType: 3;
  static {
    setNodeType(Text, NodeType.Text);
  }

  get nodeName(): string {
    return "#text";
  }

  /** @internal */
  $$copy(origin: Origin): Text {
    return new Text(origin, this.$$data, this.$$start, this.$$end);
  }

  /** The text of this node and of the text nodes that touch it. */
  get wholeText(): string {
    let text = this.data;
    for (let at = this.previousSibling; at !== null && isText(at); at = at.previousSibling) text = at.data + text;
    for (let at = this.nextSibling; at !== null && isText(at); at = at.nextSibling) text += at.data;
    return text;
  }

  get assignedSlot(): Element | null {
    return assignedSlotOf(this);
  }

  splitText(offset: number): Text {
    const split = checkOffset(this, offset);
    const rest = new Text(this.$$origin, this.data.slice(split));
    if (this.parentNode !== null) link(rest, this.parentNode, this.nextSibling);
    this.data = this.data.slice(0, split);
    return rest;
  }
}

/** Gives a comment or a processing instruction its fields. Text is common enough to need its own copy of this. */
function initialize(node: CharacterData, origin: Origin, data: string | Decoding, start: number, end: number): void {
  const links: Links = node;
  links.parentNode = links.previousSibling = links.nextSibling = null;
  node.$$origin = checkOrigin(origin);
  node.$$start = start;
  node.$$end = end;
  node.$$data = data;
}

/** https://dom.spec.whatwg.org/#interface-comment */
export class Comment extends CharacterData {
  constructor(origin: Origin, data: string | Decoding, start: number = NOT_PARSED, end: number = NOT_PARSED) {
    super();
    initialize(this, origin, data, start, end);
  }

  declare readonly nodeType: 8;
  static {
    setNodeType(Comment, NodeType.Comment);
  }

  get nodeName(): string {
    return "#comment";
  }

  /** @internal Only a comment with both of its usual marks is left undecoded. */
  override $$decode(decoding: Decoding): string {
    return decodeText(this.$$origin.source, this.$$start + "<!--".length, this.$$end - "-->".length, decoding);
  }

  /** @internal */
  $$copy(origin: Origin): Comment {
    return new Comment(origin, this.$$data, this.$$start, this.$$end);
  }
}

/** https://dom.spec.whatwg.org/#interface-processinginstruction */
export class ProcessingInstruction extends CharacterData {
  readonly target: string;

  constructor(origin: Origin, target: string, data: string, start: number = NOT_PARSED, end: number = NOT_PARSED) {
    super();
    this.target = target;
    initialize(this, origin, data, start, end);
  }

  declare readonly nodeType: 7;
  static {
    setNodeType(ProcessingInstruction, NodeType.ProcessingInstruction);
  }

  get nodeName(): string {
    return this.target;
  }

  /** @internal */
  $$copy(origin: Origin): ProcessingInstruction {
    return new ProcessingInstruction(origin, this.target, this.data, this.$$start, this.$$end);
  }
}
