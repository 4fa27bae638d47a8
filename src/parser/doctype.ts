import { asciiLowerCase } from "./chars.ts";
import { Decoding, decodeText } from "./text.ts";
import type { Tokenizer } from "./tokenizer.ts";

export interface Doctype {
  name: string | null;
  publicId: string | null;
  systemId: string | null;
  forceQuirks: boolean;
}

/** Reads the doctype that is the current token. https://html.spec.whatwg.org/multipage/parsing.html#doctype-state */
export function readDoctype({ source, dataStart, dataEnd, end }: Tokenizer): Doctype {
  const doctype: Doctype = { name: null, publicId: null, systemId: null, forceQuirks: true };
  const isClosed = end > dataEnd;
  let rest = decodeText(source, dataStart, dataEnd, Decoding.ReplaceNul);

  const take = (pattern: RegExp): RegExpExecArray | null => {
    const match = pattern.exec(rest);
    if (match !== null) rest = rest.slice(match[0].length).replace(/^[\t\n\f ]+/, "");
    return match;
  };
  /** Returns whether the identifier was there and had its closing quote. */
  const takeIdentifier = (key: "publicId" | "systemId"): boolean => {
    const match = take(rest[0] === "'" ? /^'([^']*)('?)/ : /^"([^"]*)("?)/);
    doctype[key] = match?.[1] ?? null;
    return Boolean(match?.[2]);
  };

  const name = take(/^[\t\n\f ]*([^\t\n\f ]+)/);
  if (name === null) return doctype;
  doctype.name = asciiLowerCase(name[1]);
  if (take(/^public/i)) {
    if (!takeIdentifier("publicId") || (rest !== "" && !takeIdentifier("systemId"))) return doctype;
  } else if (rest !== "" && !(take(/^system/i) && takeIdentifier("systemId"))) return doctype;
  // Junk after the system identifier is forgiven, even if the source ends in it.
  doctype.forceQuirks = !isClosed && rest === "";
  return doctype;
}

const QUIRKY_IDS = ["-//w3o//dtd w3 html strict 3.0//en//", "-/w3c/dtd html 4.0 transitional/en", "html"];
const QUIRKY_SYSTEM_ID = "http://www.ibm.com/data/dtd/v11/ibmxhtml1-transitional.dtd";
const QUIRKY_WITHOUT_SYSTEM_ID = ["-//w3c//dtd html 4.01 frameset//", "-//w3c//dtd html 4.01 transitional//"];

function ids(owner: string, ...texts: string[]): string[] {
  return texts.map((text) => `${owner}//dtd ${text}//`);
}

const QUIRKY_PREFIXES = [
  ...ids("+//silmaril", "html pro v0r11 19970101"),
  ...ids("-//as", "html 3.0 aswedit + extensions"),
  ...ids("-//advasoft ltd", "html 3.0 aswedit + extensions"),
  ...ids("-//ietf", "html 2.0 level 1", "html 2.0 level 2", "html 2.0 strict level 1", "html 2.0 strict level 2"),
  ...ids("-//ietf", "html 2.0 strict", "html 2.0", "html 2.1e", "html 3.0", "html 3.2 final", "html 3.2", "html 3"),
  ...[0, 1, 2, 3].flatMap((level) => ids("-//ietf", `html level ${level}`, `html strict level ${level}`)),
  ...ids("-//ietf", "html strict", "html"),
  ...ids("-//metrius", "metrius presentational"),
  ...["internet explorer 2.0", "internet explorer 3.0"].flatMap((browser) =>
    ids("-//microsoft", `${browser} html strict`, `${browser} html`, `${browser} tables`),
  ),
  ...ids("-//netscape comm. corp.", "html", "strict html"),
  ...ids("-//o'reilly and associates", "html 2.0", "html extended 1.0", "html extended relaxed 1.0"),
  ...ids("-//sq", "html 2.0 hotmetal + extensions"),
  ...ids("-//softquad software", "hotmetal pro 6.0::19990601::extensions to html 4.0"),
  ...ids("-//softquad", "hotmetal pro 4.0::19971010::extensions to html 4.0"),
  ...ids("-//spyglass", "html 2.0 extended"),
  ...ids("-//sun microsystems corp.", "hotjava html", "hotjava strict html"),
  ...ids("-//w3c", "html 3 1995-03-24", "html 3.2 draft", "html 3.2 final", "html 3.2", "html 3.2s draft"),
  ...ids("-//w3c", "html 4.0 frameset", "html 4.0 transitional", "w3 html"),
  ...ids("-//w3c", "html experimental 19960712", "html experimental 970421"),
  ...ids("-//w3o", "w3 html 3.0"),
  ...ids("-//webtechs", "mozilla html 2.0", "mozilla html"),
];

/**
 * Whether a doctype asks for quirks mode. Limited quirks change only layout, so they are not told from none.
 *
 * https://html.spec.whatwg.org/multipage/parsing.html#the-initial-insertion-mode
 */
export function isQuirky(doctype: Doctype): boolean {
  if (doctype.forceQuirks || doctype.name !== "html") return true;
  const publicId = asciiLowerCase(doctype.publicId ?? "");
  const systemId = asciiLowerCase(doctype.systemId ?? "");
  const startsIt = (prefix: string): boolean => publicId.startsWith(prefix);
  return (
    QUIRKY_IDS.includes(publicId) ||
    systemId === QUIRKY_SYSTEM_ID ||
    QUIRKY_PREFIXES.some(startsIt) ||
    (systemId === "" && QUIRKY_WITHOUT_SYSTEM_ID.some(startsIt))
  );
}
