// Checks on arguments. They run before any input is read, so that a slip does not wait for a slow pipe.
import { InvalidArgumentError } from "commander";
import { encodingOfLabel } from "../parser/encoding.ts";

export function parseAttributeName(name: string, earlier: string | undefined): string {
  if (earlier !== undefined) throw new InvalidArgumentError("Only one can be given. For several, use --json.");
  if (name === "" || name.startsWith("--")) throw new InvalidArgumentError("Give an attribute's name, such as href.");
  return name;
}

export function parseBaseUrl(url: string): string {
  // Resolving a path also rules out "localhost:8080", which is a valid URL whose scheme is "localhost".
  if (!URL.canParse("page", url)) {
    throw new InvalidArgumentError("Give the page's whole address, such as https://example.com/news/.");
  }
  return url;
}

// Browsers ignore a label that they do not know. Here that would hide a typing mistake.
export function parseEncodingLabel(label: string): string {
  if (encodingOfLabel(label) === null) {
    throw new InvalidArgumentError("Give an encoding that browsers know, such as utf-8, windows-1252 or shift_jis.");
  }
  return label;
}

function wholeNumber(text: string, most: number, advice: string): number {
  if (!/^\d+$/.test(text) || Number(text) > most) {
    throw new InvalidArgumentError(`Give a whole number from 0 to ${most}. ${advice}`);
  }
  return Number(text);
}

export function parseWorkerCount(text: string): number {
  return wholeNumber(text, 64, "With 0 or 1, no worker threads are started.");
}

export function parsePort(text: string): number {
  return wholeNumber(text, 65535, "0 picks a free port.");
}
