// A browser is told a page's encoding by its server. A saved file has lost that, and may have been saved in another.
import { isAscii, isUtf8 } from "node:buffer";
import type { Document } from "../html/index.ts";
import { UserError } from "./failure.ts";

const SAMPLE_BYTES = 256;
const DECLARATION = "meta[charset], meta[http-equiv=content-type i][content*=charset i]";

function startsWith(bytes: Buffer, ...marks: string[]): boolean {
  const start = bytes.toString("hex", 0, 4);
  return marks.some((mark) => start.startsWith(mark));
}

/** Markup is ASCII, so UTF-16 without a byte-order mark shows by zeros on one side of its pairs of bytes. */
export function wideEncodingOf(bytes: Buffer): string | undefined {
  if (startsWith(bytes, "fffe0000", "0000feff", "3c000000", "0000003c")) {
    throw new UserError("is UTF-32, which browsers do not read. Save it as UTF-8.");
  }
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let at = sample.indexOf(0); at !== -1; at = sample.indexOf(0, at + 1)) zeros[at % 2]++;
  const [even, odd] = zeros;
  if (Math.abs(odd - even) <= Math.max(2, sample.length / 16)) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Says so if the bytes cast doubt on the encoding that the page was read in, which is the one a browser would use. */
export function doubtAboutEncoding(bytes: Buffer, document: Document): string | undefined {
  const encoding = document.characterSet;
  if (encoding.startsWith("UTF-16") || isAscii(bytes)) return undefined;
  if (isUtf8(bytes)) {
    if (encoding === "UTF-8") return undefined;
    return `declares ${encoding} and was read so, but looks like UTF-8. If it is, add --encoding utf-8.`;
  }
  if (encoding === "UTF-8") {
    // A byte-order mark overrules the option.
    const advice = startsWith(bytes, "efbbbf") ? "" : " Name its encoding, as in --encoding windows-1252.";
    return `declares UTF-8, but has bytes that are not, which were read as U+FFFD.${advice}`;
  }
  if (encoding !== "windows-1252" || document.querySelector(DECLARATION)) return undefined;
  return "is not UTF-8 and declares no encoding, so it was read as windows-1252. If that is wrong, add --encoding.";
}
