import { readAttribute } from "../parser/attributes.ts";
import { buildTree } from "../parser/build-tree.ts";
import { asciiLowerCase } from "../parser/chars.ts";
import type { Doctype } from "../parser/doctype.ts";
import type { ElementName } from "../parser/element-name.ts";
import { BULKY, HtmlLimitError } from "../parser/limits.ts";
import type { Sink } from "../parser/sink.ts";
import { Tag } from "../parser/tags.ts";
import { Decoding, decodeText } from "../parser/text.ts";
import type { BuildOptions } from "../parser/tree-builder.ts";
import { parseAttributes } from "./attributes.ts";
import { Comment, ProcessingInstruction, Text } from "./character-data.ts";
import type { Document } from "./document.ts";
import { DocumentFragment, type ShadowRoot } from "./document-fragment.ts";
import { DocumentType } from "./document-type.ts";
import { Element } from "./element.ts";
import { extrasOf } from "./extras.ts";
import { type Hooks, hooksOf } from "./hooks.ts";
import { append, link, unlink } from "./links.ts";
import { insert } from "./mutation.ts";
import type { Node } from "./node.ts";
import { type ChildNode, isText } from "./node-type.ts";
import type { ParentNode } from "./parent-node.ts";
import { SelectedContents } from "./selected-content.ts";
import { attachShadow, canHostShadow } from "./shadow.ts";

export interface SinkOptions extends BuildOptions {
  readonly shadowRoots: boolean;
}

/** Builds the DOM for one parse. A new node takes its origin from its parent. */
class DomSink implements Sink {
  private readonly root: ParentNode;
  private readonly source: string;
  private readonly options: SinkOptions;
  private readonly context: Element | null;
  private readonly hooks: Hooks | null;
  private nodeCount = 0;
  private selectedContents: SelectedContents | null = null;
  private mergedNames: Map<Element, Set<string>> | null = null;

  constructor(root: ParentNode, options: SinkOptions, context: Element | null) {
    this.root = root;
    this.context = context;
    this.source = root.$$origin.source;
    this.options = options;
    this.hooks = hooksOf(root);
  }

  insertElement(
    parent: ParentNode,
    before: ChildNode | null,
    name: ElementName,
    attributesStart: number,
    start: number,
    end: number,
  ): Element {
    const { hooks } = this;
    const element =
      hooks === null
        ? new Element(parent.$$origin, name, attributesStart, start, end)
        : new (hooks.classOf(name))(parent.$$origin, name, attributesStart, start, end);
    hooks?.created(element);
    this.place(element, parent, before);
    if (name.tag === Tag.Selectedcontent) this.mirrorInserted(element);
    return element;
  }

  insertText(parent: ParentNode, before: ChildNode | null, start: number, end: number, decoding: Decoding): void {
    const previous = before === null ? parent.lastChild : before.previousSibling;
    if (previous !== null && isText(previous)) {
      // Each piece stays a string of its own until the text is read.
      this.countNodes(1);
      previous.$$data = previous.data + decodeText(this.source, start, end, decoding);
      previous.$$end = end;
    } else this.place(new Text(parent.$$origin, decoding, start, end), parent, before);
  }

  appendComment(
    parent: ParentNode,
    target: string | null,
    dataStart: number,
    dataEnd: number,
    start: number,
    end: number,
  ): void {
    const origin = parent.$$origin;
    if (target === null && dataStart - start === "<!--".length && end - dataEnd === "-->".length) {
      this.place(new Comment(origin, Decoding.ReplaceNul, start, end), parent, null);
      return;
    }
    const data = decodeText(this.source, dataStart, dataEnd, Decoding.ReplaceNul);
    const node =
      target === null
        ? new Comment(origin, data, start, end)
        : new ProcessingInstruction(origin, target, data, start, end);
    this.countNodes(1);
    link(node, parent, null);
  }

  appendDoctype({ name, publicId, systemId }: Doctype, start: number, end: number): void {
    this.countNodes(1);
    link(new DocumentType(this.root.$$origin, name ?? "", publicId ?? "", systemId ?? "", start, end), this.root, null);
  }

  setQuirksMode(): void {
    this.root.$$origin.document.$$quirks = true;
  }

  finishElement(element: Element, end: number): void {
    element.$$end = end;
    if (this.selectedContents !== null && element.localName === "option") this.selectedContents.optionFinished(element);
  }

  mergeAttributes(element: Element, attributesStart: number): void {
    this.mergedNames ??= new Map();
    const names = this.mergedNames.get(element) ?? new Set(element.getAttributeNames());
    this.mergedNames.set(element, names);
    for (const attribute of parseAttributes(element, attributesStart)) {
      this.countNodes(BULKY);
      if (!names.has(attribute.name)) element.$$attributeList.push(attribute);
      names.add(attribute.name);
    }
  }

  associateWithForm(control: Element, form: Element): void {
    this.countNodes(2);
    extrasOf(control).parserForm = form;
  }

  contentOf(template: Element): DocumentFragment {
    this.countNodes(BULKY);
    return template.$$content as DocumentFragment;
  }

  /** https://html.spec.whatwg.org/multipage/scripting.html#attr-template-shadowrootmode */
  attachShadowRoot(host: Node, attributesStart: number, start: number): ShadowRoot | null {
    if (!this.options.shadowRoots || !(host instanceof Element)) return null;
    const attribute = (name: string): string | null => readAttribute(this.source, attributesStart, `shadowroot${name}`);
    const mode = asciiLowerCase(attribute("mode") ?? "");
    if ((mode !== "open" && mode !== "closed") || !canHostShadow(host) || host.$$extras?.shadowRoot) return null;

    this.countNodes(2 * BULKY);
    const root = attachShadow(host, {
      mode,
      delegatesFocus: attribute("delegatesfocus") !== null,
      serializable: attribute("serializable") !== null,
      clonable: attribute("clonable") !== null,
      slotAssignment: asciiLowerCase(attribute("slotassignment") ?? "") === "manual" ? "manual" : "named",
    });
    root.$$isDeclarative = true;
    root.$$start = start;
    return root;
  }

  parentOf(node: Node): ParentNode | null {
    return node.parentNode;
  }

  move(node: ChildNode, parent: ParentNode, before: ChildNode | null): void {
    insert(node, parent, before);
    // A copy of a formatting element covers what it is given.
    parent.$$start = Math.min(parent.$$start, node.$$start);
  }

  wrapSiblings(element: Element): void {
    while (element.previousSibling !== null) this.move(element.previousSibling, element, element.firstChild);
  }

  remove(node: Element): void {
    unlink(node);
  }

  private place(node: ChildNode, parent: ParentNode, before: ChildNode | null): void {
    this.countNodes(1);
    if (before === null) append(node, parent);
    else link(node, parent, before);
  }

  countNodes(count: number): void {
    this.nodeCount += count;
    if (this.nodeCount > this.options.limits.nodes) throw new HtmlLimitError("nodes", this.options.limits.nodes);
  }

  private mirrorInserted(mirror: Element): void {
    this.selectedContents ??= new SelectedContents((count) => this.countNodes(count), this.context);
    this.selectedContents.mirrorInserted(mirror);
  }
}

/** Fills an empty document. */
export function buildDocument(source: string, document: Document, options: SinkOptions): void {
  document.$$origin = { document, source };
  // On a usual page, about two for each element.
  document.$$looksLeft = source.length >> 6;
  document.$$start = 0;
  document.$$end = source.length;
  buildTree(source, new DomSink(document, options, null), document, options, null);
}

/** Parses markup as the content of `context`, into a fragment that `document` owns. */
export function buildFragment(
  source: string,
  document: Document,
  context: Element,
  options: SinkOptions,
): DocumentFragment {
  const fragment = new DocumentFragment({ document, source });
  let form: Element | null = context;
  while (form !== null && form.$$name.tag !== Tag.Form) form = form.parentElement;
  buildTree(source, new DomSink(fragment, options, context), fragment, options, {
    name: context.$$name,
    encoding: context.getAttribute("encoding"),
    form,
    quirks: context.ownerDocument.$$quirks,
  });
  fragment.$$start = 0;
  fragment.$$end = source.length;
  return fragment;
}
