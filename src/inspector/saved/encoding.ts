// A browser is told a page's encoding by its server. A saved file has lost that, and may have been saved in another.
// The command and the inspector's page both read files with this, so it uses nothing of Node's.
import type { Document } from "../../html/index.ts";

const SAMPLE_BYTES = 256;
const DECLARATION = "meta[charset], meta[http-equiv=content-type i][content*=charset i]";

export interface Doubt {
  /** What is amiss, to follow the file's name. */
  readonly finding: string;
  /** How the command's `--encoding` would settle it, if it would. */
  readonly advice?: string;
}

/** Markup is ASCII, so UTF-16 without a byte-order mark shows by zeros on one side of its pairs of bytes. */
export function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let at = sample.indexOf(0); at !== -1; at = sample.indexOf(0, at + 1)) zeros[at % 2]++;
  const [even, odd] = zeros;
  if (Math.abs(odd - even) <= Math.max(2, sample.length / 16)) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** How many characters the bytes are as UTF-8, or `null` if they are not that. */
function lengthAsUtf8(bytes: Uint8Array): number | null {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes).length;
  } catch {
    return null;
  }
}

function doubtAboutUtf8(bytes: Uint8Array, document: Document): Doubt | undefined {
  // Bad bytes leave this character, which spares nearly every page a second decoding.
  if (!document.$$origin.source.includes("\ufffd") || lengthAsUtf8(bytes) !== null) return undefined;
  const finding = "declares UTF-8, but has bytes that are not, which were read as U+FFFD.";
  // A byte-order mark overrules the option.
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return isMarked ? { finding } : { finding, advice: "Name its encoding, as in --encoding windows-1252." };
}

/** Says so if the bytes cast doubt on the encoding that the page was read in, which is the one a browser would use. */
export function doubtAboutEncoding(bytes: Uint8Array, document: Document): Doubt | undefined {
  const encoding = document.characterSet;
  if (encoding.startsWith("UTF-16")) return undefined;
  if (encoding === "UTF-8") return doubtAboutUtf8(bytes, document);
  if (encoding === "replacement") {
    const finding = "declares an encoding that browsers refuse, such as ISO-2022-KR, so none of it was read.";
    return { finding, advice: "Convert it to UTF-8, and add --encoding utf-8." };
  }
  const length = lengthAsUtf8(bytes);
  // ASCII, which reads the same either way.
  if (length === bytes.length) return undefined;
  if (length !== null) {
    const finding = `declares ${encoding} and was read so, but looks like UTF-8.`;
    return { finding, advice: "If it is, add --encoding utf-8." };
  }
  if (encoding !== "windows-1252" || document.querySelector(DECLARATION)) return undefined;
  const finding = "is not UTF-8 and declares no encoding, so it was read as windows-1252.";
  return { finding, advice: "If that is wrong, add --encoding." };
}
