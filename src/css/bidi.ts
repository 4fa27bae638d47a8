export type Direction = "ltr" | "rtl";

// A regular expression cannot ask for a character's bidirectional class. These code points, with the non-spacing and
// enclosing marks, are those that have no strong direction in Chromium 156.
const WEAK_OR_NEUTRAL = `
  0-40 5b-60 7b-a9 ab-b4 b6-b9 bb-bf d7 f7 2b9-2ba 2c2-2cf 2d2-2df 2e5-2ed 2ef-2ff 374-375 37e 384-385 387 3f6 58a-58f
  600-607 609-60a 60c 60e-60f 660-66c 6dd-6de 6e9 6f0-6f9 7f6-7f9 890-891 8e2 9f2-9f3 9fb af1 bf3-bfa c78-c7e e3f
  f3a-f3d 1390-1399 1400 1680 169b-169c 17db 17f0-180e 1940-1945 19de-19ff 1fbd 1fbf-1fc1 1fcd-1fcf 1fdd-1fdf
  1fed-1fef 1ffd-200d 2010-2070 2074-207e 2080-208e 20a0-2101 2103-2106 2108-2109 2114 2116-2118 211e-2123 2125 2127
  2129 212e 213a-213b 2140-2144 214a-214d 2150-215f 2189-2335 237b-2394 2396-249b 24ea-26ab 26ad-27ff 2900-2bff
  2ce5-2cea 2cf9-2cff 2e00-3004 3008-3020 3030 3036-3037 303d-303f 309b-309c 30a0 30fb 31c0-31ef 321d-321e 3250-325f
  327c-327e 32b1-32bf 32cc-32cf 3377-337a 33de-33df 33ff 4dc0-4dff a490-a4c6 a60d-a60f a673-a67f a700-a721 a788
  a828-a82b a838-a839 a874-a877 ab6a-ab6b fb29 fbc3-fbd2 fd3e-fd4f fd90-fd91 fdc8-fdcf fdfd-fe6b feff-ff20 ff3b-ff40
  ff5b-ff65 ffe0-fffd 10101 10140-1018c 10190-101a0 102e1-102fb 1091f 10b39-10b3f 10d30-10d49 10d6e 10e60-10e7e
  10ed0-10ed8 11052-11065 11660-1166c 11fd5-11ff1 16fe2 1bca0-1ccd5 1ccf0-1cef0 1d173-1d17a 1d1e9-1d245 1d300-1d356
  1d6c1 1d6db 1d6fb 1d715 1d735 1d74f 1d76f 1d789 1d7a9 1d7c3 1d7ce-1d7ff 1e2ff 1eef0-1f10f 1f12f 1f16a-1f16f 1f1ad
  1f260-1ffff e0000-e0fff`;

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefe\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

let strongCharacter: RegExp | undefined;

/** The direction of the first character that has a strong one. */
export function directionOfText(text: string): Direction | null {
  strongCharacter ??= new RegExp(`[^\\p{Mn}\\p{Me}${WEAK_OR_NEUTRAL.replace(/\s*(\w+)/g, "\\u{$1}")}]`, "u");
  const strong = strongCharacter.exec(text);
  if (strong === null) return null;
  return RIGHT_TO_LEFT.test(strong[0]) ? "rtl" : "ltr";
}
