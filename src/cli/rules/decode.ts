import { isUtf8 } from "node:buffer";
import { createLineFinder } from "../../testing/line-numbers.ts";
import { UserError } from "../failure.ts";

/** JSON starts with an ASCII character, so UTF-16 shows by a zero byte even without a byte-order mark. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new UserError("is UTF-32, or not text at all. Save it as UTF-8.");
  }
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return (first === 0xff && second === 0xfe) || second === 0 ? "utf-16le" : "utf-8";
}

/** The text of a rules file. A legacy code page is refused: a wrong guess would change what the rules ask for. */
export function decodeRules(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== "utf-8" || isUtf8(bytes)) return text;
  throw new UserError(`line ${createLineFinder(text)(text.indexOf("\ufffd"))}: is not UTF-8. Save the file as UTF-8.`);
}
