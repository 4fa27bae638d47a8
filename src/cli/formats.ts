// The ways in which a match is printed.
import type { Element } from "../html/index.ts";
import { lineOf } from "../testing/line-numbers.ts";
import type { Page } from "./input.ts";

/** At most one is set. With none, a match is printed as HTML. */
export interface Format {
  text?: boolean;
  attribute?: string;
  json?: boolean;
}

type Formatter = (element: Element) => string;

function visibleText(element: Element): string {
  // A textarea's text is its value, which `innerText` leaves out.
  return element.localName === "textarea" ? element.textContent : element.innerText;
}

function onOneLine(text: string): string {
  // Every character that some tool or other takes for the end of a line.
  const lines = text.split(/[\n\v\f\r\u0085\u2028\u2029]/);
  return lines
    .map(trimSpaces)
    .filter((line) => line !== "")
    .join(" ");
}

// Not trim(): a tab at either end stands for an empty cell of a table row, and keeps the columns in place.
function trimSpaces(line: string): string {
  let start = 0;
  let end = line.length;
  while (line[start] === " ") start++;
  while (end > start && line[end - 1] === " ") end--;
  return line.slice(start, end);
}

async function jsonFormatter({ file, document }: Page): Promise<Formatter> {
  const { Inspector } = await import("../role/inspector.ts");
  const inspector = new Inspector(document);
  return (element) =>
    JSON.stringify({
      file,
      line: lineOf(element),
      tag: element.localName,
      attributes: Object.fromEntries(Array.from(element.attributes, ({ name, value }) => [name, value])),
      text: visibleText(element),
      role: inspector.roleOf(element),
      name: inspector.nameOf(element),
    });
}

export async function loadFormatter(page: Page, { text, attribute, json }: Format): Promise<Formatter> {
  if (json) return jsonFormatter(page);
  if (text) return (element) => onOneLine(visibleText(element));
  if (attribute !== undefined) return (element) => element.getAttribute(attribute) ?? "";
  return (element) => element.outerHTML;
}

/** Formats each match only when it is asked for: nested matches can add up to far more than the page. */
export function* formatMatches(matches: Element[], formatter: Formatter): Generator<string> {
  for (const element of matches) yield formatter(element);
}
