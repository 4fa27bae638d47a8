import type { Document } from "../html/index.ts";
import { readAttribute } from "../parser/attributes.ts";
import { buildTree } from "../parser/build-tree.ts";
import type { ElementName } from "../parser/element-name.ts";
import { DEFAULT_LIMITS } from "../parser/limits.ts";
import type { Sink } from "../parser/sink.ts";

/** A content security policy stops every load, but not the connections that a browser opens ahead for these. */
function isConnecting({ localName }: ElementName, attribute: (name: string) => string | null): boolean {
  if (localName === "link") return /preconnect|dns-prefetch/i.test(attribute("rel") ?? "");
  return localName === "iframe" || localName === "frame";
}

/**
 * Shows `visit` each element as the parser makes it. The finished tree would not do: a browser also connects for what
 * is dropped later, as the content of a `<selectedcontent>` is, and for what it takes out of a `<template for>`.
 */
function forEachElement(source: string, visit: (name: ElementName, attributesStart: number) => void): void {
  const ignore = (): void => {};
  const sink: Sink = {
    insertElement(_parent, _before, name, attributesStart) {
      visit(name, attributesStart);
      return {};
    },
    contentOf: (template) => template,
    attachShadowRoot: () => null,
    parentOf: () => null,
    insertText: ignore,
    appendComment: ignore,
    appendDoctype: ignore,
    setQuirksMode: ignore,
    countNodes: ignore,
    finishElement: ignore,
    mergeAttributes: ignore,
    associateWithForm: ignore,
    move: ignore,
    wrapSiblings: ignore,
    remove: ignore,
  };
  buildTree(source, sink, {}, { scripting: false, limits: DEFAULT_LIMITS }, null);
}

/** A page's source, changed only so that showing it contacts nobody. Writing the tree anew could give another tree. */
export function offlineSource(document: Document): string {
  const { source } = document.$$origin;
  let result = "";
  let position = 0;
  forEachElement(source, (element, attributesStart) => {
    const attribute = (name: string): string | null => readAttribute(source, attributesStart, name);
    if (!isConnecting(element, attribute)) return;
    // Of two attributes with one name, a parser keeps the first.
    for (const name of ["href", "src", "srcdoc"].filter((each) => attribute(each) !== null)) {
      result += `${source.slice(position, attributesStart)} ${name}="" `;
      position = attributesStart;
    }
  });
  return result + source.slice(position);
}
