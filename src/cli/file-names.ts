// A name on disk is bytes, and a mirror of an old site has some that are not UTF-8. Node would turn those into U+FFFD,
// which names no file. So they travel in strings as lone surrogates, as in https://peps.python.org/pep-0383/.
import { isUtf8 } from "node:buffer";

const OFFSET = 0xdc00;
const RAW_BYTE = /([\udc80-\udcff])/u;

export function nameFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return String.fromCharCode(...Array.from(bytes, (byte) => (byte < 0x80 ? byte : OFFSET + byte)));
}

/** What to give the file system for a name. */
export function pathOf(name: string): string | Buffer {
  if (!RAW_BYTE.test(name)) return name;
  const parts = name.split(RAW_BYTE);
  return Buffer.concat(parts.map((part, at) => (at % 2 ? Buffer.of(part.charCodeAt(0) - OFFSET) : Buffer.from(part))));
}
