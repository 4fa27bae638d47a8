/** The character codes that markup is made of. */
export const enum Char {
  Nul = 0,
  Tab = 0x09,
  LineFeed = 0x0a,
  FormFeed = 0x0c,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  DoubleQuote = 0x22,
  Ampersand = 0x26,
  SingleQuote = 0x27,
  Dash = 0x2d,
  Slash = 0x2f,
  Zero = 0x30,
  Nine = 0x39,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  Question = 0x3f,
  LowerA = 0x61,
  LowerZ = 0x7a,
  /** Set in a lower-case ASCII letter, clear in its capital. */
  LowerCaseBit = 1 << 5,
}

/** ASCII white space. The source is never preprocessed, so a carriage return counts too. */
export function isWhitespace(code: number): boolean {
  return (
    code <= Char.Space &&
    (code === Char.Space ||
      code === Char.LineFeed ||
      code === Char.Tab ||
      code === Char.CarriageReturn ||
      code === Char.FormFeed)
  );
}

export function isAsciiLetter(code: number): boolean {
  // Unsigned, so that one comparison checks both ends of the range.
  return ((code | Char.LowerCaseBit) - Char.LowerA) >>> 0 <= Char.LowerZ - Char.LowerA;
}

export function endsTagName(code: number): boolean {
  return code <= Char.GreaterThan && (code === Char.GreaterThan || code === Char.Slash || isWhitespace(code));
}

/** Whether `source` has the lower-case `word` at `index`, in any ASCII case. */
export function hasWordAt(source: string, index: number, word: string): boolean {
  if (index + word.length > source.length) return false;
  for (let offset = 0; offset < word.length; offset++) {
    const code = source.charCodeAt(index + offset);
    const wanted = word.charCodeAt(offset);
    if (code !== wanted && (code + Char.LowerCaseBit !== wanted || !isAsciiLetter(code))) return false;
  }
  return true;
}

const NOT_ASCII = /[^\0-\x7f]/;

/** Lower-cases A to Z only, as HTML does: `toLowerCase` would also turn the Kelvin sign into `k`. */
export function asciiLowerCase(text: string): string {
  const lower = text.toLowerCase();
  return lower === text || !NOT_ASCII.test(text) ? lower : text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}

export function asciiUpperCase(text: string): string {
  return NOT_ASCII.test(text) ? text.replace(/[a-z]+/g, (run) => run.toUpperCase()) : text.toUpperCase();
}
