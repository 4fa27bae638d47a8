import type { Document } from "./document.ts";

/**
 * Where a node belongs and what it was parsed from. All nodes of one parse share one, which saves each a field.
 */
export interface Origin {
  readonly document: Document;
  /** The text that the node's offsets point into. */
  readonly source: string;
}

/** The offsets of a node that was not parsed. */
export const NOT_PARSED = -1;

/** Guards a node's constructor against being called as in a browser, where there is a global document. */
export function checkOrigin(origin: Origin): Origin {
  if (typeof origin === "object") return origin;
  throw new TypeError("Nodes are made by a document: use document.createElement(), createTextNode() and their like.");
}

/** Gives nodes that move or are copied to `document` their new origins, shared as the old ones were. */
export function originsIn(document: Document): (old: Origin) => Origin {
  let lastOld: Origin | undefined;
  let lastNew = document.$$origin;
  return (old) => {
    if (old.document === document) return old;
    if (old !== lastOld) lastNew = { document, source: old.source };
    lastOld = old;
    return lastNew;
  };
}
