import { HTML_NAMESPACE } from "../../parser/namespaces.ts";
import { escapeRawText } from "../../parser/raw-text-escapes.ts";
import type { Container } from "../build/namespaces.ts";

// A parser reads a bare carriage return as a line feed.
const REFERENCES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
};

const toReference = (character: string): string => REFERENCES[character];

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\r]/g, toReference);
}

/** Text as it must be written inside `parent` to stay text. */
export function escapeContent(text: string, { namespaceURI, localName }: Container): string {
  const isCode = namespaceURI === HTML_NAMESPACE && (localName === "script" || localName === "style");
  return isCode ? escapeRawText(text, localName) : text.replace(/[&<>\r]/g, toReference);
}
