// Any bytes parse as HTML, so the other things that a page gets saved as would give a baffling answer, or a wrong one.

/** Room for the headers of an MHTML archive, which quote the page's title and address. */
const SAMPLE_BYTES = 2048;

const SAVE_AS_HTML = "Save the page as HTML.";
const UTF32 = "is UTF-32, which browsers do not read. Save it as UTF-8.";

const SIGNATURES: readonly [start: string, reason: string][] = [
  ["\x1f\x8b", "is compressed with gzip. Pipe it through gunzip, or give curl --compressed."],
  ["\x28\xb5\x2f\xfd", "is compressed with zstd. Pipe it through unzstd, or give curl --compressed."],
  ["PK\x03\x04", "is a zip archive. Unpack it first."],
  ["%PDF-", `is a PDF. ${SAVE_AS_HTML}`],
  ["bplist00", `is a Safari web archive. ${SAVE_AS_HTML}`],
  ["{\\rtf", "is rich text. Save it as plain text."],
  ...["\x89PNG", "\xff\xd8\xff"].map((start): [string, string] => [start, "is an image, not HTML."]),
  ...["\xff\xfe\0\0", "\0\0\xfe\xff", "<\0\0\0", "\0\0\0<"].map((start): [string, string] => [start, UTF32]),
];

// https://www.rfc-editor.org/rfc/rfc2557
const MHTML = /^(?:(?:[\w-]+:|[\t ]).*\r?\n)*?content-type:\s*multipart\/related/i;

/** Why a file is not to be read as HTML, to follow its name; `undefined` if it may be. */
export function whyNotHtml(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const known = SIGNATURES.find(([start]) => [...start].every((byte, at) => byte.charCodeAt(0) === sample[at]));
  if (known) return known[1];
  return MHTML.test(new TextDecoder().decode(sample)) ? `is an MHTML archive. ${SAVE_AS_HTML}` : undefined;
}
