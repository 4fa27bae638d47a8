import { decodeAs, decodePage, encodingOfMeta } from "../parser/encoding.ts";
import { HtmlLimitError, type Limits, resolveLimits } from "../parser/limits.ts";
import type { Tokenizer } from "../parser/tokenizer.ts";
import { Document } from "./document.ts";
import type { DocumentFragment } from "./document-fragment.ts";
import { Element } from "./element.ts";
import { describeValue } from "./errors.ts";
import { buildDocument, buildFragment, type SinkOptions } from "./sink.ts";

/** HTML as text, or as bytes in any encoding of the web. */
export type HtmlInput = string | ArrayBufferView | ArrayBufferLike;

export interface ParseOptions {
  /** Parse as a browser with scripts on does, where `<noscript>` holds only text. None is run. Default: `false`. */
  scripting?: boolean;
  /** For bytes, the `charset` that came with them, as in `Content-Type`. A label that names no encoding is ignored. */
  encoding?: string | null;
  /** Whether `<template shadowrootmode>` becomes a shadow root, as when a page loads. Default: `true`. */
  shadowRoots?: boolean;
  limits?: Partial<Limits>;
}

/** No encoding spends more bytes than this on a UTF-16 code unit, escape sequences aside. */
const MOST_BYTES_A_CHARACTER = 4;

function toBytes(input: unknown): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (/ArrayBuffer\]$/.test(Object.prototype.toString.call(input))) return new Uint8Array(input as ArrayBuffer);
  const hint = input instanceof Promise ? " Await it first." : "";
  throw new TypeError(`HTML must be a string or bytes, but this is ${describeValue(input)}.${hint}`);
}

function sinkOptions(options: ParseOptions | null | undefined, inherited?: Document): SinkOptions {
  return {
    scripting: options?.scripting ?? inherited?.$$scripting ?? false,
    shadowRoots: options?.shadowRoots ?? true,
    limits: resolveLimits(options?.limits, inherited?.$$limits),
    onMeta: undefined,
  };
}

/** Decodes bytes and builds from them: twice, if a `<meta>` corrects the guess at their encoding. */
function parseBytes<Tree>(
  input: unknown,
  label: string | null | undefined,
  options: SinkOptions,
  build: (source: string, options: SinkOptions) => Tree,
): [tree: Tree, encoding: string] {
  const bytes = toBytes(input);
  if (bytes.length / MOST_BYTES_A_CHARACTER - 1 > options.limits.length) {
    throw new HtmlLimitError("length", options.limits.length);
  }
  const guess = decodePage(bytes, label ?? undefined);
  let declared = guess.certain ? guess.encoding : null;
  let corrected: string | undefined;
  const onMeta = (meta: Tokenizer): boolean => {
    if (declared !== null) return false;
    declared = encodingOfMeta(meta);
    if (declared !== null && declared !== guess.encoding) corrected = decodeAs(bytes, declared).text;
    // A page of ASCII reads the same in nearly every encoding, and then the parse can go on.
    if (corrected === guess.text) corrected = undefined;
    return corrected !== undefined;
  };
  const tree = build(guess.text, { ...options, onMeta });
  return [corrected === undefined ? tree : build(corrected, options), declared ?? guess.encoding];
}

function emptyDocument({ scripting, limits }: SinkOptions): Document {
  const document = new Document();
  document.$$scripting = scripting;
  document.$$limits = limits;
  return document;
}

function documentFrom(source: string, options: SinkOptions): Document {
  const document = emptyDocument(options);
  buildDocument(source, document, options);
  return document;
}

/** Parses a page into the tree that a browser would build. No markup is an error; only passing a limit is. */
export function parseDocument(input: HtmlInput, options?: ParseOptions): Document {
  if (typeof input === "string") return documentFrom(input, sinkOptions(options));
  const [document, encoding] = parseBytes(input, options?.encoding, sinkOptions(options), documentFrom);
  document.$$encoding = encoding;
  return document;
}

/** Parses markup as the content of `context`. The default, a `<template>`, takes any element, even a lone `<td>`. */
export function parseFragment(input: HtmlInput, context?: Element | null, options?: ParseOptions): DocumentFragment {
  if (context !== undefined && context !== null && !(context instanceof Element)) {
    throw new TypeError(
      `A fragment's context must be an element of tagwright/html, but this is ${describeValue(context)}. ` +
        'Make one with new Document().createElement("tr"); options go third.',
    );
  }
  const resolved = sinkOptions(options, context?.ownerDocument);
  // A document writes `<noscript>` by its own scripting flag, so it cannot own what was parsed under the other.
  const owner =
    context?.ownerDocument.$$scripting === resolved.scripting ? context.ownerDocument : emptyDocument(resolved);
  const element = context ?? owner.createElement("template");
  const build = (source: string, each: SinkOptions): DocumentFragment => buildFragment(source, owner, element, each);
  return typeof input === "string" ? build(input, resolved) : parseBytes(input, options?.encoding, resolved, build)[0];
}
