import type { Document } from "../html/index.ts";
import { allElements } from "./saved/elements.ts";

/** A content security policy stops every load, but not the connections that a browser opens ahead for these. */
const CONNECTING = "link[rel*=preconnect i], link[rel*=dns-prefetch i], iframe[src], iframe[srcdoc], frame[src]";

/** A page's source, changed only so that showing it contacts nobody. Writing the tree anew could give another tree. */
export function offlineSource(document: Document): string {
  const { source } = document.$$origin;
  // Templates count too: a browser moves what a `<template for>` holds into the page.
  const connecting = [...allElements(document)].filter((element) => element.matches(CONNECTING));
  let result = "";
  let position = 0;
  for (const element of connecting.sort((a, b) => a.$$start - b.$$start)) {
    // Of two attributes with one name, a parser keeps the first.
    const afterName = element.$$start + `<${element.localName}`.length;
    const emptied = ["href", "src", "srcdoc"]
      .filter((name) => element.hasAttribute(name))
      .map((name) => ` ${name}="" `);
    result += source.slice(position, afterName) + emptied.join("");
    position = afterName;
  }
  return result + source.slice(position);
}
