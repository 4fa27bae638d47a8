import { decodeHTML } from "entities/decode";
import { wordSet } from "../../css/ascii.ts";
import type { HTMLElement } from "./html-element.ts";
import { isElement, isText } from "./node-type.ts";
import { Visit, walk } from "./walk.ts";

export function decode(raw: string): string {
  return raw.includes("&") ? decodeHTML(raw) : raw;
}

const XML_NAMES: Readonly<Record<string, string>> = { '"': "quot", "&": "amp", "'": "apos", "<": "lt", ">": "gt" };

/** Escapes markup and all beyond ASCII. `entities` would write decimal references, and programs expect hexadecimal. */
export function encode(text: string): string {
  const referenceTo = (character: string): string =>
    XML_NAMES[character] ?? `#x${character.codePointAt(0)?.toString(16)}`;
  return text.replace(/["&'<>\P{ASCII}]/gu, (character) => `&${referenceTo(character)};`);
}

/** Whether an element is a script or a style, in which character references mean nothing. */
export function holdsCode(element: HTMLElement | null): boolean {
  const length = element?.rawTagName?.length;
  return (length === 5 || length === 6) && /^(script|style)$/i.test((element as HTMLElement).rawTagName);
}

function isBreak({ rawTagName }: HTMLElement): boolean {
  return rawTagName?.length === 2 && rawTagName.toLowerCase() === "br";
}

/** All text as written, that of comments included. */
export function rawTextOf(root: HTMLElement): string {
  let text = "";
  walk([root], (node) => {
    if (isElement(node) && !isBreak(node)) return Visit.Enter;
    text += isElement(node) ? "\n" : node.rawText;
    return Visit.Skip;
  });
  return text;
}

/** For a caller that will ask about the elements inside too, and needs less than their whole text. */
interface Digests {
  readonly known: Map<object, string>;
  abridge(text: string): string;
}

/** All text, decoded. */
export function textOf(root: HTMLElement, digests?: Digests): string {
  // Most elements whose text is asked for, links and cells, hold one text node.
  const [only] = root.childNodes;
  if (root.childNodes.length === 1 && isText(only) && !isBreak(root) && !holdsCode(root)) return decode(only.rawText);

  const outerTexts: string[] = [];
  let text = "";
  // Neighbouring text nodes are decoded together, since a reference may span them.
  let raw = "";
  const flush = (): void => {
    text += decode(raw);
    raw = "";
  };
  walk(
    [root],
    (node) => {
      if (isText(node)) raw += node.rawText;
      else flush();
      if (!isElement(node)) return Visit.Skip;
      const ready = isBreak(node) || holdsCode(node) ? rawTextOf(node) : digests?.known.get(node);
      if (ready !== undefined) {
        text += ready;
        return Visit.Skip;
      }
      outerTexts.push(text);
      text = "";
      return Visit.Enter;
    },
    (element) => {
      flush();
      if (digests) {
        text = digests.abridge(text);
        digests.known.set(element, text);
      }
      text = outerTexts.pop() + text;
    },
  );
  return text;
}

/** Trims, but leaves one space on a side where something other than a line break touched the text. */
export function trimToSpaces(text: string): string {
  const start = text.search(/\S/);
  if (start === -1) return text;
  const end = text.trimEnd().length;
  const spaceFor = (neighbour: string | undefined): string => (neighbour && !"\r\n".includes(neighbour) ? " " : "");
  return spaceFor(text[start - 1]) + text.slice(start, end) + spaceFor(text[end]);
}

const BLOCKS = `address article aside blockquote br dd details dialog div dt fieldset figcaption figure footer form h1 h2
  h3 h4 h5 h6 header hgroup hr li main nav ol p pre section table td tr ul`;
const BLOCK_SPELLINGS = wordSet(`${BLOCKS} ${BLOCKS.toUpperCase()}`);

/** A line for each block, with runs of white space collapsed. */
export function structuredTextOf(root: HTMLElement): string {
  const lines: string[] = [];
  let line = "";
  let owesSpace = false;
  const endLine = (): void => {
    if (line !== "") lines.push(line.replace(/\s\s+/g, " ").trim());
    line = "";
    owesSpace = false;
  };
  const passEdge = (element: HTMLElement): void => {
    if (BLOCK_SPELLINGS.has(element.rawTagName)) endLine();
  };
  walk(
    [root],
    (node) => {
      if (isElement(node)) passEdge(node);
      else if (isText(node)) {
        const isBlank = node.isWhitespace;
        if (!isBlank) line += (owesSpace ? " " : "") + node.trimmedText;
        owesSpace = isBlank && line !== "";
      }
      return Visit.Enter;
    },
    passEdge,
  );
  endLine();
  return lines.join("\n").trimEnd();
}

/** An indented outline of `tag#id.class`. */
export function structureOf(root: HTMLElement): string {
  const lines: string[] = [];
  let indent = "";
  walk(
    [root],
    (node) => {
      if (isText(node) && !node.isWhitespace) lines.push(`${indent}#text`);
      if (!isElement(node)) return Visit.Skip;
      const classes = node.classList.value.map((name) => `.${name}`).join("");
      lines.push(`${indent}${node.rawTagName}${node.id ? `#${node.id}` : ""}${classes}`);
      indent += "  ";
      return Visit.Enter;
    },
    () => {
      indent = indent.slice(2);
    },
  );
  return lines.join("\n");
}
