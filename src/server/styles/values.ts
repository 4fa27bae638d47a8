// Writes a value as Chromium does. There is no grammar for each property, so only what is plainly wrong is refused.
import { CSS_WIDE_KEYWORD, parseValue } from "../../css/cascade/properties.ts";
import {
  findStop,
  MAX_DEPTH,
  splitAtCommas,
  type Token,
  tokenize,
  unescaped,
  withoutComments,
  wordsOf,
} from "../../css/cascade/syntax.ts";
import { cssString } from "../../css/escape.ts";
import { functionalColor, hexColor } from "./colors.ts";
import { isCustom, kindOf } from "./properties.ts";

const NUMBER = /^([-+]?(?:\d*\.)?\d+(?:e[-+]?\d+)?)([a-z]*|%)$/i;
const UNIT =
  /^(|%|px|r?(em|ex|ch|cap|ic|lh)|[sld]?v(w|h|i|b|min|max)|cq(w|h|i|b|min|max)|[cm]m|q|in|p[tc]|deg|g?rad|turn|m?s|fr|dp(i|cm|px)|x)$/;
/** What a script's mistakes turn into. */
const ACCIDENT = /^(undefined|null|NaN|-?Infinity|true$|false$|\[object )/;
const SUBSTITUTION = /\b(var|env|attr)\(/i;
const OF_KEYWORDS = /^(display|visibility|position|float)$/;
const SIZE = /^((min-|max-)?(width|height)|padding(-.*)?)$/;
/** A size is not negative, and few words are sizes. */
const NO_SIZE = /^(-[\d.]|rgb|(?!auto$|none$|stretch$|(min|max|fit)-content$)[a-z][-a-z]*$)/;
const NEEDLESSLY_QUOTED =
  /(^|, )"(?!(?:(?:sans-)?serif|monospace|cursive|fantasy|system-ui|math|inherit|initial|unset|revert(?:-layer)?|default)")([a-z][-\w]*)"(?=,|$)/gi;
/** Functions whose bare numbers are lengths, or angles. */
const OF_LENGTHS = /^(translate([xyz]|3d)?|blur|drop-shadow|inset|rect|polygon|circle|ellipse|minmax|perspective)$/;
const OF_ANGLES = /^(rotate[xyz]?|skew[xy]?|hue-rotate)$/;

/** Whether a value has to wait for substitution, and so stays as it was written. */
export const isPending = (value: string): boolean => SUBSTITUTION.test(value);

/** Whether it ends where it should: it neither starts another declaration nor swallows the next. */
function isContained(value: string): boolean {
  if (findStop(`${value};`, 0, ";)]}") !== value.length || findStop(`${value};x`, 0, ";") !== value.length)
    return false;
  return !value.includes("!") || !tokenize(withoutComments(value)).some(({ text }) => text === "!");
}

/** The words of a value, with each comma and slash as one. The scanner cuts `-1.5%` into three, which this joins. */
export function partsOf(value: string): Token[] {
  const parts: Token[] = [];
  let isOpen = false;
  for (const token of tokenize(value)) {
    const text = token.text.trim();
    const isPlain = token.inner === undefined && !/^["',/*]/.test(text);
    if (isOpen && isPlain && text && token.text.startsWith(text)) {
      const joined = (parts.pop() as Token).text + text;
      parts.push({ text: joined, name: joined.toLowerCase() });
    } else if (text) parts.push({ ...token, text });
    isOpen = isPlain && text !== "" && token.text.endsWith(text);
  }
  return parts;
}

/** `unit` is what a bare number lacks, if it may not stand alone. */
function writeNumber(amount: number, written: string, unit: string): string | undefined {
  if (!UNIT.test(written) || (!written && unit && amount !== 0)) return undefined;
  const isWhole = !written && Number.isInteger(amount);
  return `${isWhole ? amount : Number(amount.toPrecision(6))}${written || unit}`;
}

function writeFunction({ name, inner = "", text }: Token, kind: string, depth: number): string | undefined {
  if (name === "url") return `url(${cssString(unescaped(inner.replace(/^(["'])(.*)\1$/s, "$2")))})`;
  if (/^[[{]/.test(text) || depth > MAX_DEPTH) return text;
  const color = functionalColor(name, inner);
  if (color) return color;
  const list = writeList(inner, kind, OF_LENGTHS.test(name) ? "px" : OF_ANGLES.test(name) ? "deg" : "", depth + 1);
  const spelling = name.replace(/(?<=^(translate|scale|rotate|skew))[xyz]$/, (axis) => axis.toUpperCase());
  return list === undefined ? undefined : `${spelling}(${list})`;
}

function writePart(part: Token, kind: string, unit: string, depth: number): string | undefined {
  const { text } = part;
  if (kind !== "names" && ACCIDENT.test(text)) return undefined;
  if (part.inner !== undefined) return writeFunction(part, kind, depth);
  if (/^["']/.test(text)) return cssString(unescaped(text.slice(1, -1)));
  if (text[0] === "#") return hexColor(text);
  const number = NUMBER.exec(text);
  if (number)
    return kind === "color" && depth === 0 ? undefined : writeNumber(+number[1], number[2].toLowerCase(), unit);
  if (/[:=@]/.test(text) || (kind === "length" && UNIT.test(text) && depth === 0)) return undefined;
  return kind === "names" || isCustom(text) ? text : text.toLowerCase();
}

function writeList(text: string, kind: string, unit: string, depth: number): string | undefined {
  let list = "";
  for (const part of partsOf(text)) {
    const written = writePart(part, kind, unit, depth);
    if (written === undefined) return undefined;
    list += list && written !== "," ? ` ${written}` : written;
  }
  return list;
}

function colorFirst(shadow: string): string {
  const parts = partsOf(shadow).map(({ text }) => text);
  const rank = (part: string): number => (part === "inset" ? 2 : Number(/^([-\d]|calc|min|max|clamp)/.test(part)));
  return parts.sort((left, right) => rank(left) - rank(right)).join(" ");
}

/** What Chromium adds, or leaves out, for one property. */
function inUsualForm(property: string, value: string): string {
  if (property.endsWith("-shadow")) return splitAtCommas(value).map(colorFirst).join(", ");
  if (property === "font-family") return value.replace(NEEDLESSLY_QUOTED, "$1$2");
  if (property === "transition") return value.replace(/(?<=\ds|\dms) ease(?=[ ,]|$)/g, "");
  if (property === "background-position" && /^(center|left|right|[-\d.]+\w*%?)$/.test(value)) return `${value} center`;
  if (property === "aspect-ratio" && NUMBER.test(value)) return `${value} / 1`;
  return value;
}

/** The value to keep for a property, or nothing if it is invalid. */
export function writeValue(property: string, given: string): string | undefined {
  const trimmed = given.trim();
  if (!isContained(trimmed)) return undefined;
  if (isCustom(property)) return trimmed;
  const text = withoutComments(trimmed);
  if (text === "" || (text.includes("{") && wordsOf(text).some((word) => word.text[0] === "{"))) return undefined;
  if (isPending(text)) return trimmed;
  if (CSS_WIDE_KEYWORD.test(text)) return text.toLowerCase();
  if (OF_KEYWORDS.test(property) && !/math|list-item/.test(text)) return parseValue(property, text);
  const kind = kindOf(property) ?? "keyword";
  const value = writeList(text, kind, kind === "length" || property.startsWith("grid-template") ? "px" : "", 0);
  if (value && SIZE.test(property) && NO_SIZE.test(value)) return undefined;
  if (/-(duration|delay)$/.test(property) && ACCIDENT.test(text)) return undefined;
  // Taking out a comment can join what was on either side of it.
  return value && isContained(value) ? inUsualForm(property, value) : undefined;
}
