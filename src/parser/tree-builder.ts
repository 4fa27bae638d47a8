import { NO_ATTRIBUTES } from "./attributes.ts";
import { type ElementName, nameOfTag } from "./element-name.ts";
import { FormattingElements } from "./formatting-elements.ts";
import { HtmlLimitError, type Limits } from "./limits.ts";
import { type OpenElement, OpenElements } from "./open-elements.ts";
import type { Sink, SinkNode } from "./sink.ts";
import { Kind, Tag } from "./tags.ts";
import { type Decoding, decodeText, skipDroppedNuls, skipWhitespace } from "./text.ts";
import { type TextState, Token, Tokenizer } from "./tokenizer.ts";

/** https://html.spec.whatwg.org/multipage/parsing.html#the-insertion-mode ("text" is `insertTextElement`) */
export const enum Mode {
  Initial,
  BeforeHtml,
  BeforeHead,
  InHead,
  InHeadNoscript,
  AfterHead,
  InBody,
  InTable,
  InTableText,
  InCaption,
  InColumnGroup,
  InTableBody,
  InRow,
  InCell,
  InTemplate,
  AfterBody,
  InFrameset,
  AfterFrameset,
  AfterAfterBody,
  AfterAfterFrameset,
}

/** What an insertion mode did with the token. */
export const enum Step {
  Done,
  Reprocess,
}

export interface BuildOptions {
  readonly scripting: boolean;
  readonly limits: Readonly<Limits>;
  /** Is shown each `<meta>`, and returns true to stop the parse. */
  readonly onMeta?: (token: Tokenizer) => boolean;
}

/** What the fragment case needs to know of its context element. */
export interface FragmentContext {
  readonly name: ElementName;
  /** Its `encoding` attribute, which matters on `<annotation-xml>`. */
  readonly encoding: string | null;
  /** The nearest form around it, or itself. */
  readonly form: SinkNode | null;
  readonly quirks: boolean;
}

/** With more elements than this open, browsers insert a node beside the current one instead of into it. */
const DEEPEST_NESTING = 512;

/** The state of tree construction, and the steps that the insertion modes share. */
export class TreeBuilder {
  readonly token: Tokenizer;
  readonly sink: Sink;
  readonly options: BuildOptions;
  /** The document, or the fragment. */
  readonly root: SinkNode;
  readonly context: FragmentContext | null;
  readonly open: OpenElements;
  readonly formatting: FormattingElements;

  mode: Mode = Mode.Initial;
  originalMode: Mode = Mode.Initial;
  readonly templateModes: Mode[] = [];
  /** The start and end of each run of text that "in table text" is holding back. */
  readonly pendingText: number[] = [];
  head: SinkNode | null = null;
  form: SinkNode | null;
  quirks: boolean;
  framesetOk = true;
  fosterParenting = false;
  /** Where `</body>` and `</html>` ended, or 0. They take nothing off the stack, so the offsets wait here. */
  bodyEnd = 0;
  htmlEnd = 0;
  /** With the parent that `findPlace` returned, the place to insert at. */
  private before: SinkNode | null = null;

  constructor(source: string, sink: Sink, root: SinkNode, options: BuildOptions, context: FragmentContext | null) {
    this.token = new Tokenizer(source, (count) => sink.countNodes(count));
    this.sink = sink;
    this.options = options;
    this.root = root;
    this.context = context;
    this.open = new OpenElements(root, nameOfTag(Tag.Html));
    this.formatting = new FormattingElements(source);
    this.form = context?.form ?? null;
    this.quirks = context?.quirks ?? false;
  }

  switchTo(mode: Mode): Step {
    this.mode = mode;
    return Step.Done;
  }

  reprocessIn(mode: Mode): Step {
    this.mode = mode;
    return Step.Reprocess;
  }

  isStartTag(tag: Tag): boolean {
    return this.token.type === Token.StartTag && this.token.name.tag === tag;
  }

  isEndTag(tag: Tag): boolean {
    return this.token.type === Token.EndTag && this.token.name.tag === tag;
  }

  currentIs(tag: Tag): boolean {
    return this.open.current.name.tag === tag;
  }

  hasOpenTemplate(): boolean {
    return this.open.innermost(Tag.Template) !== null;
  }

  /** Forms do not nest, except in templates. */
  allowsForm(): boolean {
    return this.form === null || this.hasOpenTemplate();
  }

  pointAtForm(form: SinkNode): void {
    if (!this.hasOpenTemplate()) this.form = form;
  }

  /** Inserts an element for the current start tag, and leaves it open. */
  insertElement(name: ElementName = this.token.name): OpenElement {
    return this.push(this.insertNode(name, this.token.attributesStart, this.token.end, this.open.depth), name);
  }

  /** Inserts an element for the current start tag that is closed at once. */
  insertEmptyElement(name: ElementName = this.token.name): SinkNode {
    return this.insertNode(name, this.token.attributesStart, this.token.end, this.open.depth - 1);
  }

  /** Inserts an element whose start tag the source leaves out. */
  insertImplied(tag: Tag): OpenElement {
    const name = nameOfTag(tag);
    return this.push(this.insertNode(name, NO_ATTRIBUTES, this.token.start, this.open.depth), name);
  }

  /**
   * Inserts an element with all its text, up to and including its end tag.
   *
   * https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-incdata
   */
  insertTextElement(state: TextState): Step {
    const token = this.token;
    const { node, name } = this.insertElement();
    if (name.tag === Tag.Textarea) token.skipNewline(false);
    token.nextText(state, name.localName);
    if (token.end > token.start) this.sink.insertText(node, null, token.start, token.end, token.decoding);
    const next = token.next(false);
    this.pop();
    return next === Token.EndOfFile ? Step.Reprocess : Step.Done;
  }

  insertText(start: number, end: number, decoding: Decoding): void {
    const parent = this.findPlace(this.open.current);
    this.sink.insertText(parent, this.before, start, end, decoding);
  }

  /** Text rules out a frameset. Chromium overlooks U+FFFD, which is what a mangled byte-order mark turns into. */
  noteText(start: number, end: number, decoding: Decoding): void {
    this.framesetOk &&= !/[^\t\n\f\r \uFFFD]/.test(decodeText(this.token.source, start, end, decoding));
  }

  /** Takes the white space off the front of the current text token. Returns whether that was all of it. */
  dropLeadingWhitespace(): boolean {
    const token = this.token;
    token.dataStart = skipWhitespace(token.source, token.dataStart, token.dataEnd, token.decoding);
    token.start = token.dataStart;
    return token.dataStart === token.dataEnd;
  }

  /** Like `dropLeadingWhitespace`, but inserts it. */
  insertLeadingWhitespace(): boolean {
    const { source, dataStart, dataEnd, decoding } = this.token;
    const start = skipDroppedNuls(source, dataStart, dataEnd, decoding);
    const isAll = this.dropLeadingWhitespace();
    if (this.token.dataStart > start) this.insertText(start, this.token.dataStart, decoding);
    return isAll;
  }

  /** Inserts each run of white space in the current text token, and ignores what is between them. */
  insertOnlyWhitespace(
    insert = (start: number, end: number) => this.insertText(start, end, this.token.decoding),
  ): Step {
    const { source, dataStart, dataEnd, decoding } = this.token;
    for (let start = dataStart; start < dataEnd; start++) {
      const end = skipWhitespace(source, start, dataEnd, decoding);
      if (end > skipDroppedNuls(source, start, end, decoding)) insert(start, end);
      start = end;
    }
    return Step.Done;
  }

  /** Inserts the current comment or processing instruction. */
  insertComment(parent: SinkNode = this.shallowEnough(this.open.current.container, this.open.depth - 1)): Step {
    const { target, dataStart, dataEnd, start, end } = this.token;
    this.sink.appendComment(parent, target, dataStart, dataEnd, start, end);
    return Step.Done;
  }

  push(node: SinkNode, name: ElementName): OpenElement {
    if (this.open.depth >= this.options.limits.depth) throw new HtmlLimitError("depth", this.options.limits.depth);
    return this.open.push(node, name);
  }

  /** Takes an element off the stack. It ends with its own end tag, or else where the current token starts. */
  close(entry: OpenElement, byEndTag = this.token.type === Token.EndTag && this.token.name === entry.name): void {
    this.open.remove(entry);
    this.sink.finishElement(entry.node, byEndTag ? this.token.end : this.token.start);
  }

  pop(): void {
    this.close(this.open.current);
  }

  /** Pops everything inside `entry`. */
  popTo(entry: OpenElement): void {
    while (this.open.current !== entry) this.close(this.open.current, false);
  }

  /**
   * Pops elements until `entry` has been popped, if there is one. Where the standard first generates implied end tags,
   * that only decides whether there is a parse error.
   */
  popThrough(entry: OpenElement | null): void {
    if (entry === null) return;
    this.popTo(entry);
    this.close(entry);
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#generate-implied-end-tags */
  generateImpliedEndTags(except: Tag | null = null): void {
    while (this.open.current.kinds & Kind.ImpliedEnd && this.open.current.name.tag !== except) this.pop();
  }

  closeParagraph(): void {
    this.popThrough(this.open.inScope(Tag.P, Kind.ButtonScope));
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#reconstruct-the-active-formatting-elements */
  reconstructFormatting(): void {
    for (let entry = this.formatting.firstClosed(); entry !== null; entry = entry.next) {
      if (this.formatting.dropIfCustomized(entry)) continue;
      this.sink.countNodes(this.formatting.weightOf(entry));
      const name = entry.element.name;
      entry.element = this.push(this.insertNode(name, entry.attributesStart, this.token.start, this.open.depth), name);
      entry.element.formatting = entry;
    }
  }

  /** Moves a node to the appropriate place inside `target`. */
  moveInto(node: SinkNode, target: OpenElement): void {
    const parent = this.findPlace(target);
    this.sink.move(node, parent, this.before);
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#reset-the-insertion-mode-appropriately */
  resetMode(): void {
    const entry = this.open.nearest(Kind.DecidesMode);
    const isContext = this.context !== null && entry.name.tag === Tag.Html;
    this.mode = this.modeInside(isContext ? this.context.name.tag : entry.name.tag, isContext);
  }

  private modeInside(tag: Tag, isContext: boolean): Mode {
    switch (tag) {
      case Tag.Td:
      case Tag.Th:
        return isContext ? Mode.InBody : Mode.InCell;
      case Tag.Tr:
        return Mode.InRow;
      case Tag.Tbody:
      case Tag.Thead:
      case Tag.Tfoot:
        return Mode.InTableBody;
      case Tag.Caption:
        return Mode.InCaption;
      case Tag.Colgroup:
        return Mode.InColumnGroup;
      case Tag.Table:
        return Mode.InTable;
      case Tag.Template:
        return this.templateModes[this.templateModes.length - 1];
      case Tag.Head:
        return isContext ? Mode.InBody : Mode.InHead;
      case Tag.Frameset:
        return Mode.InFrameset;
      case Tag.Html:
        return this.head === null ? Mode.BeforeHead : Mode.AfterHead;
      default:
        return Mode.InBody;
    }
  }

  private insertNode(name: ElementName, attributesStart: number, end: number, depth: number): SinkNode {
    const parent = this.shallowEnough(this.findPlace(this.open.current), depth);
    const node = this.sink.insertElement(parent, this.before, name, attributesStart, this.token.start, end);
    if (this.form !== null && name.kinds & Kind.Listed) this.associateWithForm(node, this.form);
    return node;
  }

  /** A form that was closed early, as one between table rows is, still owns the controls up to its end tag. */
  private associateWithForm(control: SinkNode, form: SinkNode): void {
    if (this.context !== null && form === this.context.form) return;
    if (this.open.innermost(Tag.Form)?.node !== form && !this.hasOpenTemplate()) {
      this.sink.associateWithForm(control, form);
    }
  }

  private shallowEnough(parent: SinkNode, depth: number): SinkNode {
    if (depth <= DEEPEST_NESTING || parent !== this.open.current.container) return parent;
    return this.sink.parentOf(this.open.current.node) ?? parent;
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#appropriate-place-for-inserting-a-node */
  private findPlace(target: OpenElement): SinkNode {
    this.before = null;
    if (!this.fosterParenting || (target.kinds & Kind.Fosters) === 0) return target.container;

    const table = this.open.nearest(Kind.TableScope);
    if (table.name.tag !== Tag.Table) return table.container;
    const parent = this.sink.parentOf(table.node);
    if (parent === null) return table.outer.container;
    this.before = table.node;
    return parent;
  }
}
