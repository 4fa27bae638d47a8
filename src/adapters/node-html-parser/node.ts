import { takeOut } from "./children.ts";
import type { HTMLElement } from "./html-element.ts";
import type { NodeType } from "./node-type.ts";
import { decode, encode } from "./text.ts";

/** What is only a cache or a position is private, so that comparing two trees deeply compares what they say. */
export abstract class Node {
  declare parentNode: HTMLElement | null;
  /** A plain array, which may be changed or replaced. */
  declare childNodes: Node[];
  abstract nodeType: NodeType;
  abstract rawTagName: string;
  /** The text with its character references decoded. */
  abstract text: string;
  /** The text as written. */
  abstract rawText: string;
  /** The start alone until someone asks for the range, which saves each node an array. */
  #range: number | readonly [number, number];
  #end = -1;

  constructor(parentNode: HTMLElement | null = null, range?: [number, number]) {
    this.parentNode = parentNode;
    this.childNodes = [];
    this.#range = range ?? -1;
  }

  abstract toString(): string;
  abstract clone(): Node;

  /** `[start, end]` in the source, or `[-1, -1]` for a node made by hand. */
  get range(): readonly [number, number] {
    if (typeof this.#range === "number") this.#range = [this.#range, this.#end];
    return this.#range;
  }

  set range(range: readonly [number, number]) {
    this.#range = range;
  }

  /** @internal */
  $startAt(start: number): void {
    this.#range = start;
  }

  /** @internal */
  $endAt(end: number): void {
    this.#end = end;
  }

  /** The same as `rawText`. */
  get innerText(): string {
    return this.rawText;
  }

  get textContent(): string {
    return decode(this.rawText);
  }

  set textContent(text: string) {
    this.rawText = encode(text);
  }

  remove(): this {
    if (this.parentNode) takeOut(this.parentNode, this);
    this.parentNode = null;
    return this;
  }
}
