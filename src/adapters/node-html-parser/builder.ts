import { wordSet } from "../../css/ascii.ts";
import { BULKY, DEFAULT_LIMITS, HtmlLimitError, type Limits, resolveLimits } from "../../parser/limits.ts";
import { Token } from "../../parser/tokenizer.ts";
import { endsInUnquotedValue } from "./attributes.ts";
import type { HTMLElement } from "./html-element.ts";
import { CommentNode, TextNode } from "./leaves.ts";
import type { Node } from "./node.ts";
import { type Options, VoidTags } from "./options.ts";
import { Content, RuleBook, type TagRules } from "./tag-rules.ts";
import { AsWrittenTokenizer } from "./tokenizer.ts";

/** These nodes weigh twice what the standard tree's do. */
const AS_WRITTEN_LIMITS: Readonly<Limits> = { ...DEFAULT_LIMITS, nodes: DEFAULT_LIMITS.nodes / 2 };

const NO_KEY_ATTRIBUTES = {};

/** The end tag of a paragraph's parent ends the paragraph too, unless the parent is one of these. */
const TRANSPARENT = wordSet("a audio del ins map noscript video");

/** Builds the tree as it is written: nothing is implied or moved, and `/>` closes anything. */
class AsWrittenBuilder {
  /** The wrapper, then the open elements. */
  readonly open: HTMLElement[];
  private readonly openRules: TagRules[];
  private readonly token: AsWrittenTokenizer;
  private readonly options: Partial<Options>;
  private readonly limits: Readonly<Limits>;
  private readonly voidTags: VoidTags;
  private readonly ruleBook: RuleBook;
  private readonly ElementClass: typeof HTMLElement;
  private nodeCount = 0;
  /** For `fixNestedATags`: how many elements were open around the last link that has had no end tag, or 0. */
  private linkDepth = 0;

  constructor(source: string, options: Partial<Options>, ElementClass: typeof HTMLElement) {
    this.limits = resolveLimits(options.limits, AS_WRITTEN_LIMITS);
    if (source.length > this.limits.length) throw new HtmlLimitError("length", this.limits.length);
    this.token = new AsWrittenTokenizer(source);
    this.options = options;
    this.voidTags = VoidTags.from(options.voidTag);
    this.ruleBook = new RuleBook(options, this.voidTags, () => this.countNodes(BULKY));
    this.ElementClass = ElementClass;
    this.open = [new ElementClass(null, NO_KEY_ATTRIBUTES, "", null, [0, source.length], this.voidTags, options)];
    this.openRules = [this.ruleBook.rulesFor("")];
  }

  run(): void {
    const token = this.token;
    for (let type = token.next(); type !== Token.EndOfFile; type = token.next()) {
      if (type === Token.Text) this.appendText(token.start, token.end);
      else if (type === Token.StartTag) this.startTag();
      else if (type === Token.EndTag) this.endTag(this.rulesOfTag());
      else if (this.options.comment) {
        this.append(new CommentNode(token.source.slice(token.dataStart, token.dataEnd)), token.start, token.end);
      }
    }
  }

  private get currentRules(): TagRules {
    return this.openRules[this.openRules.length - 1];
  }

  private rulesOfTag(): TagRules {
    return this.ruleBook.rulesFor(this.token.source.slice(this.token.dataStart, this.token.attributesStart));
  }

  private countNodes(count: number): void {
    this.nodeCount += count;
    if (this.nodeCount > this.limits.nodes) throw new HtmlLimitError("nodes", this.limits.nodes);
  }

  private append(node: Node, start: number, end: number): void {
    this.countNodes(1);
    const parent = this.open[this.open.length - 1];
    node.parentNode = parent;
    node.$startAt(start);
    node.$endAt(end);
    // Pushing onto an empty array makes room for seventeen, and most elements have one child.
    if (parent.childNodes.length === 0) parent.childNodes = [node];
    else parent.childNodes.push(node);
  }

  private appendText(start: number, end: number): void {
    if (end > start) this.append(new TextNode(this.token.source.slice(start, end)), start, end);
  }

  private startTag(): void {
    const { token, options, open } = this;
    const { source, attributesStart, dataEnd } = token;
    const rules = this.rulesOfTag();
    // In `<a href=/dir/>` the slash belongs to the address.
    const keepsSlash =
      token.selfClosing && !rules.isVoid && endsInUnquotedValue(source.slice(attributesStart, dataEnd));
    const selfClosing = token.selfClosing && !keepsSlash;

    if (!selfClosing && !options.preserveTagNesting) {
      while (this.currentRules.endedByStartTags.has(rules.tableName)) this.pop();
    }
    if (options.fixNestedATags && rules.tableName === "a") {
      while (this.linkDepth > 0 && open.length > this.linkDepth) this.pop();
      this.linkDepth = open.length;
    }

    const rawAttrs = source.slice(attributesStart + 1, keepsSlash ? dataEnd + 1 : dataEnd);
    const element = new this.ElementClass(
      rules.rawName,
      NO_KEY_ATTRIBUTES,
      rawAttrs,
      null,
      undefined,
      this.voidTags,
      options,
    );
    element.$markParsed(rawAttrs === "" ? " " : source[attributesStart]);
    this.append(element, token.start, token.end);
    const closesAtOnce = selfClosing || rules.isVoid;
    if (!closesAtOnce && open.length > this.limits.depth) throw new HtmlLimitError("depth", this.limits.depth);
    open.push(element);
    this.openRules.push(rules);
    rules.family.openCount++;

    const hasEndTag = rules.content !== Content.Markup && this.readText(rules);
    if (hasEndTag || closesAtOnce) this.endTag(rules);
  }

  private readText({ content, family }: TagRules): boolean {
    const hasEndTag = this.token.nextTextThrough(content === Content.Plaintext ? null : family.name);
    if (content !== Content.DroppedText) this.appendText(this.token.dataStart, this.token.dataEnd);
    return hasEndTag;
  }

  private endTag({ family, tableName }: TagRules): void {
    if (tableName === "a") this.linkDepth = 0;
    while (this.currentRules.family !== family) {
      const current = this.currentRules;
      if (current.endedByEndTags.has(tableName)) this.pop();
      else if (
        current.family.name === "p" &&
        this.openRules.at(-2)?.family === family &&
        !TRANSPARENT.has(family.name)
      ) {
        this.close();
      } else if (this.options.closeAllByClosing === true && family.openCount > 0) {
        // The tag is not used up by this, so it goes on to close the next element of its name too.
        for (const remaining = family.openCount - 1; family.openCount > remaining; ) this.close();
      } else return;
    }
    this.close();
  }

  /** Ends the innermost element, whose range then covers only its start tag. */
  private pop(): void {
    this.currentRules.family.openCount--;
    this.openRules.pop();
    this.open.pop();
  }

  /** Ends the innermost element with the current token. */
  private close(): void {
    this.open[this.open.length - 1].$endAt(this.token.end);
    this.pop();
  }
}

/** Parses, and returns the wrapper followed by the elements that are still open. The class is passed in since it parses too. */
export function buildAsWritten(
  data: string,
  options: Partial<Options>,
  ElementClass: typeof HTMLElement,
): HTMLElement[] {
  // A Buffer has always worked, as UTF-8.
  if (typeof data !== "string" && (typeof data !== "object" || data === null || !("includes" in data))) {
    throw new TypeError(`HTML must be a string, but this is ${data === null ? "null" : typeof data}.`);
  }
  const builder = new AsWrittenBuilder(String(data), options, ElementClass);
  builder.run();
  return builder.open;
}
