// The DOM itself refuses a tag or an attribute name that would break out of markup.
import { HTML_NAMESPACE, XLINK_NAMESPACE } from "../../parser/namespaces.ts";

/** `is` names a customised built-in element. */
export function createInNamespace(namespace: string, tag: string, owner: Document, is?: string): Element {
  return namespace === HTML_NAMESPACE
    ? owner.createElement(tag, is ? { is } : undefined)
    : owner.createElementNS(namespace, tag);
}

/** Sets an attribute, or for `null` or `undefined` removes it. */
export function writeAttribute(element: Element, name: string, text: string | null | undefined): void {
  if (text == null) element.removeAttribute(name);
  else if (name.startsWith("xlink:")) element.setAttributeNS(XLINK_NAMESPACE, name, text);
  else element.setAttribute(name, text);
}

/** Where an element's children go: a `<template>` keeps them in a fragment. */
export function contentOf(element: Element): Element | DocumentFragment {
  return (element.localName === "template" && (element as HTMLTemplateElement).content) || element;
}
