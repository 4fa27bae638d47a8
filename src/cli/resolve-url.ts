import { createRequire } from "node:module";

type Whatwg = typeof import("@exodus/bytes/whatwg.js");

// https://encoding.spec.whatwg.org/#get-an-output-encoding
const WRITES_UTF8 = /^(?:utf-8|utf-16le|utf-16be|replacement)$/i;
const SCHEMES_WITH_LEGACY_QUERY = /^(?:https?|ftp|file):$/;
const QUERY = /^[^?#]*(\?[^#]*)/;
const NON_ASCII = /\P{ASCII}/u;

// Loaded on first use: the legacy tables are large, and few runs need them.
function encodeQuery(query: string, encoding: string): string {
  const require = createRequire(import.meta.url);
  require("@exodus/bytes/encoding.js");
  const { percentEncodeAfterEncoding } = require("@exodus/bytes/whatwg.js") as Whatwg;
  return percentEncodeAfterEncoding(encoding, query, " \"#'<>");
}

/** Resolves an address as a browser does on a page in `encoding`. Returns `null` if it is not a valid one. */
export function resolveUrl(address: string, base: string, encoding: string): URL | null {
  const url = URL.parse(address, base);
  if (url === null || WRITES_UTF8.test(encoding) || !SCHEMES_WITH_LEGACY_QUERY.test(url.protocol)) return url;

  // https://url.spec.whatwg.org/#query-state
  // `URL` knows only UTF-8, but a page's server expects the query in the page's own encoding.
  const query = QUERY.exec(withoutIgnoredCharacters(address))?.[1];
  if (query !== undefined && NON_ASCII.test(query)) url.search = encodeQuery(query, encoding);
  return url;
}

function withoutIgnoredCharacters(address: string): string {
  let end = address.length;
  while (end > 0 && address[end - 1] <= " ") end--;
  return address.slice(0, end).replace(/[\t\n\r]/g, "");
}
