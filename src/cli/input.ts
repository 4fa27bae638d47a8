import { createReadStream, fstatSync, readFileSync, statSync } from "node:fs";
import { type Document, HtmlLimitError, parseDocument } from "../html/index.ts";
import { doubtAboutEncoding, wideEncodingOf } from "../inspector/saved/encoding.ts";
import { whyNotHtml } from "../inspector/saved/formats.ts";
import { systemReason, UserError } from "./failure.ts";
import { pathOf } from "./file-names.ts";
import { hintForMissingFile } from "./hints.ts";
import { printMessage } from "./output.ts";
import { escapeName } from "./terminal.ts";

export interface Page {
  file: string;
  document: Document;
  /** Why it may not be the page that was meant. It names the file. */
  warning?: string;
}

/** The file name that stands for standard input. */
export const STANDARD_INPUT = "-";

// More than this cannot fit the parser's length limit in any ordinary encoding, and endless input has to stop somewhere.
const MAX_MEBIBYTES = 512;

const IS_A_FOLDER = "is a folder. Name a file in it.";
const TOO_LARGE = `is too large: over ${MAX_MEBIBYTES} MiB`;

export function displayName(file: string): string {
  return file === STANDARD_INPUT ? "(standard input)" : escapeName(file);
}

function open(file: string): AsyncIterable<Buffer> {
  if (file !== STANDARD_INPUT) return createReadStream(pathOf(file), { highWaterMark: 1024 * 1024 });
  // Node would present a folder as empty input.
  if (fstatSync(0).isDirectory()) throw new UserError(IS_A_FOLDER);
  if (process.stdin.isTTY) {
    const endKeys = process.platform === "win32" ? "Ctrl+Z and Enter" : "Ctrl+D";
    printMessage(`reading HTML from the terminal. End it with ${endKeys}, or press Ctrl+C and name a file.`);
  }
  return process.stdin;
}

async function readBytes(file: string): Promise<Buffer> {
  const stats = file === STANDARD_INPUT ? undefined : statSync(pathOf(file));
  if (stats?.isFile()) {
    if (stats.size > MAX_MEBIBYTES * 1024 * 1024) throw new UserError(TOO_LARGE);
    // Setting up a stream takes longer than parsing a small page.
    return readFileSync(pathOf(file));
  }
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of open(file)) {
    length += chunk.length;
    if (length > MAX_MEBIBYTES * 1024 * 1024) throw new UserError(TOO_LARGE);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, length);
}

function explain(error: unknown, file: string): string | undefined {
  if (error instanceof UserError) return error.message;
  if (error instanceof HtmlLimitError) {
    // Its own message recommends an option that the command does not have.
    const maximum = error.maximum.toLocaleString("en-US");
    return `passes the ${error.limit} limit of ${maximum}. Only a program can raise it, with parseDocument's limits.`;
  }
  const reason = systemReason(error);
  if (reason === undefined) return undefined;
  if (/^https?:\/\//i.test(file)) return "is an address, not a file. Fetch it first: curl -sL URL | tagwright …";
  const { code } = error as NodeJS.ErrnoException;
  if (code === "EISDIR") return IS_A_FOLDER;
  const hint = code === "ENOENT" ? hintForMissingFile(file) : undefined;
  return hint === undefined ? reason : `${reason}. ${hint}`;
}

/** Reads a file and parses it. Whatever is wrong with the file is thrown as a `UserError` that names it. */
export async function readFile<Content>(file: string, parse: (bytes: Buffer) => Content): Promise<Content> {
  try {
    return parse(await readBytes(file));
  } catch (error) {
    const explanation = explain(error, file);
    throw explanation === undefined ? error : new UserError(`${displayName(file)}: ${explanation}`);
  }
}

export function readPage(file: string, encoding: string | undefined): Promise<Page> {
  return readFile(file, (bytes) => {
    const refusal = whyNotHtml(bytes);
    if (refusal !== undefined) throw new UserError(refusal);
    const document = parseDocument(bytes, { encoding: encoding ?? wideEncodingOf(bytes) });
    // A failed download leaves nothing, which is a valid page in which nothing is found.
    if (bytes.length === 0) return { file, document, warning: `${displayName(file)}: is empty.` };
    const doubt = encoding === undefined ? doubtAboutEncoding(bytes, document) : undefined;
    return {
      file,
      document,
      warning: doubt && `${displayName(file)}: ${doubt.finding} ${doubt.advice ?? ""}`.trimEnd(),
    };
  });
}

/** Reads one page, and prints any warning about it. */
export async function readDocument(file: string, encoding: string | undefined): Promise<Document> {
  const { document, warning } = await readPage(file, encoding);
  if (warning !== undefined) printMessage(warning);
  return document;
}
