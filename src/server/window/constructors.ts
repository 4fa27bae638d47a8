// The node classes as a page has them: those that can be made with `new` use the window's document.
import { HTMLCollection, NodeList } from "../../html/collections.ts";
import { finishChange } from "../../html/hooks.ts";
import {
  Attr,
  CharacterData,
  Comment,
  DocumentFragment,
  DocumentType,
  Node,
  NodeFilter,
  ProcessingInstruction,
  ShadowRoot,
  Text,
} from "../../html/index.ts";
import { buildDocument } from "../../html/sink.ts";
import { DOMTokenList } from "../../html/token-list.ts";
import { NodeIterator, TreeWalker } from "../../html/traversal.ts";
import type { WindowHooks } from "../hooks.ts";
import { WindowDocument } from "./document.ts";
import { Range } from "./range.ts";

/** `Class` for `instanceof` and for its members, but made by `create`. */
function madeBy<Class extends object>(Class: Class, create: (...values: string[]) => object): Class {
  return new Proxy(Class, { construct: (_, values) => create(...values) });
}

/** Fills an empty document. Its custom elements are upgraded once all of it is there. */
export function load(document: WindowDocument, html: string, shadowRoots: boolean): WindowDocument {
  buildDocument(html, document, { scripting: document.$$scripting, limits: document.$$limits, shadowRoots });
  finishChange();
  return document;
}

/** By their global names. */
export function nodeConstructors(hooks: WindowHooks): Record<string, unknown> {
  class DOMParser {
    parseFromString(html: string, type: string): WindowDocument {
      if (type !== "text/html") throw new TypeError(`This DOMParser reads only "text/html", not "${type}".`);
      return load(new WindowDocument(hooks), String(html), false);
    }
  }
  return {
    ...{ Node, Attr, CharacterData, DocumentType, ProcessingInstruction, ShadowRoot, DOMParser },
    ...{ NodeList, HTMLCollection, DOMTokenList, NodeFilter, NodeIterator, TreeWalker },
    Document: madeBy(WindowDocument, () => new WindowDocument(hooks)),
    HTMLDocument: WindowDocument,
    DocumentFragment: madeBy(DocumentFragment, () => hooks.currentDocument.createDocumentFragment()),
    Text: madeBy(Text, (text = "") => hooks.currentDocument.createTextNode(text)),
    Comment: madeBy(Comment, (text = "") => hooks.currentDocument.createComment(text)),
    Range: madeBy(Range, () => hooks.currentDocument.createRange()),
  };
}
