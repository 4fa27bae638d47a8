import loadEncodings from "#encodings";
import { asciiLowerCase } from "./chars.ts";
import { Tag } from "./tags.ts";
import { Token, Tokenizer } from "./tokenizer.ts";

const UTF_8 = "UTF-8";
const WINDOWS_1252 = "windows-1252";

/** Decoded bytes. An encoding that is not `certain` gives way to the first `<meta>` that names one. */
export interface DecodedText {
  readonly text: string;
  /** The name of the encoding, as `document.characterSet` gives it. */
  readonly encoding: string;
  readonly certain: boolean;
}

/** The name of the encoding that a label stands for, or `null`. https://encoding.spec.whatwg.org/#names-and-labels */
export function encodingOfLabel(label: string): string | null {
  return /^utf-?8$/i.test(label) ? UTF_8 : loadEncodings().labelToName(label);
}

/** Decodes bytes in the named encoding, without their byte-order mark. */
export function decodeAs(bytes: Uint8Array, encoding: string): DecodedText {
  // UTF-8 is the one encoding that every runtime decodes correctly by itself.
  const text = encoding === UTF_8 ? new TextDecoder().decode(bytes) : loadEncodings().legacyHookDecode(bytes, encoding);
  return { text, encoding, certain: true };
}

function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

function encodingOfByteOrderMark(bytes: Uint8Array): string | null {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return UTF_8;
  if (startsWith(bytes, 0xfe, 0xff)) return "UTF-16BE";
  return startsWith(bytes, 0xff, 0xfe) ? "UTF-16LE" : null;
}

/** UTF-16 without a byte-order mark still shows in the `<?x` of an XML declaration. */
function encodingOfWideDeclaration(bytes: Uint8Array): string | null {
  if (startsWith(bytes, 0x3c, 0, 0x3f, 0, 0x78, 0)) return "UTF-16LE";
  return startsWith(bytes, 0, 0x3c, 0, 0x3f, 0, 0x78) ? "UTF-16BE" : null;
}

/** A page that could be read far enough to say that it is UTF-16 is not. */
function declaredEncoding(label: string | undefined): string | null {
  const encoding = label === undefined ? null : encodingOfLabel(label);
  if (encoding === "x-user-defined") return WINDOWS_1252;
  return encoding?.startsWith("UTF-16") ? UTF_8 : encoding;
}

// https://html.spec.whatwg.org/multipage/parsing.html#concept-get-xml-encoding-when-sniffing
const XML_DECLARATION = /^<\?xml[^>]*?encoding[\0- ]*=[\0- ]*(["'])([^\0- >]*?)\1[^>]*>/;

const PRESCAN_LENGTH = 1024;

/**
 * Looks for a declaration at the start of the page. As the standard asks, a `<meta>` counts here even in a script.
 *
 * https://html.spec.whatwg.org/multipage/parsing.html#prescan-a-byte-stream-to-determine-its-encoding
 */
function prescan(bytes: Uint8Array): string | null {
  const token = new Tokenizer(String.fromCharCode(...bytes.subarray(0, PRESCAN_LENGTH)));
  while (token.next(false) !== Token.EndOfFile) {
    const encoding = token.type === Token.StartTag && token.name.tag === Tag.Meta ? encodingOfMeta(token) : null;
    if (encoding !== null) return encoding;
  }
  return declaredEncoding(XML_DECLARATION.exec(token.source)?.[2]);
}

function guess(bytes: Uint8Array): DecodedText {
  try {
    const text = new TextDecoder(UTF_8, { fatal: true }).decode(bytes);
    return { text, encoding: text.length === bytes.length ? WINDOWS_1252 : UTF_8, certain: false };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return { ...decodeAs(bytes, WINDOWS_1252), certain: false };
  }
}

/**
 * Decodes a page by its byte-order mark or the transport's label, or else tentatively.
 *
 * https://html.spec.whatwg.org/multipage/parsing.html#encoding-sniffing-algorithm
 */
export function decodePage(bytes: Uint8Array, transportLabel: string | undefined): DecodedText {
  const certain =
    encodingOfByteOrderMark(bytes) ??
    (transportLabel === undefined ? null : encodingOfLabel(transportLabel)) ??
    encodingOfWideDeclaration(bytes);
  if (certain !== null) return decodeAs(bytes, certain);
  const declared = prescan(bytes);
  return declared === null ? guess(bytes) : { ...decodeAs(bytes, declared), certain: false };
}

// https://html.spec.whatwg.org/multipage/urls-and-fetching.html#algorithm-for-extracting-a-character-encoding-from-a-meta-element
const CHARSET_PARAMETER = /charset[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"|'([^']*)'|(?!["'])([^\t\n\f\r ;]*)|)/i;

/** The encoding that the current `<meta>` tag declares, or `null`. */
export function encodingOfMeta(meta: Tokenizer): string | null {
  const encoding = declaredEncoding(meta.attribute("charset") ?? undefined);
  if (encoding !== null || asciiLowerCase(meta.attribute("http-equiv") ?? "") !== "content-type") return encoding;
  const match = CHARSET_PARAMETER.exec(meta.attribute("content") ?? "");
  return declaredEncoding(match?.[1] ?? match?.[2] ?? match?.[3]);
}
