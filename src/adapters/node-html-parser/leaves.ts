import type { HTMLElement } from "./html-element.ts";
import { Node } from "./node.ts";
import { NodeType } from "./node-type.ts";
import { decode, encode, holdsCode, trimToSpaces } from "./text.ts";

export class TextNode extends Node {
  declare nodeType: NodeType;
  declare rawTagName: string;
  declare rawText: string;

  constructor(rawText: string, parentNode: HTMLElement | null = null, range?: [number, number]) {
    super(parentNode, range);
    this.nodeType = NodeType.TEXT_NODE;
    this.rawTagName = "";
    this.rawText = rawText;
  }

  get text(): string {
    return this.rawText.includes("&") && !holdsCode(this.parentNode) ? decode(this.rawText) : this.rawText;
  }

  override get textContent(): string {
    return this.text;
  }

  override set textContent(text: string) {
    this.rawText = holdsCode(this.parentNode) ? text : encode(text);
  }

  /** `text`, trimmed but for one space on a side where a space or tab touched it. */
  get trimmedText(): string {
    return trimToSpaces(this.text);
  }

  get trimmedRawText(): string {
    return trimToSpaces(this.rawText);
  }

  /** Whether it is blank. `&nbsp;` counts as white space. */
  get isWhitespace(): boolean {
    return this.rawText.replaceAll("&nbsp;", " ").trim() === "";
  }

  clone(): TextNode {
    return new TextNode(this.rawText);
  }

  toString(): string {
    return this.rawText;
  }
}

export class CommentNode extends Node {
  declare nodeType: NodeType;
  declare rawTagName: string;
  declare rawText: string;

  constructor(rawText: string, parentNode: HTMLElement | null = null, range?: [number, number], rawTagName = "!--") {
    super(parentNode, range);
    this.nodeType = NodeType.COMMENT_NODE;
    this.rawTagName = rawTagName;
    this.rawText = rawText;
  }

  get text(): string {
    return this.rawText;
  }

  clone(): CommentNode {
    return new CommentNode(this.rawText, null, undefined, this.rawTagName);
  }

  toString(): string {
    return `<!--${this.rawText}-->`;
  }
}
