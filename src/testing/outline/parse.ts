// Reads the part of YAML that outlines use: nested lists, whose entries are a key with a text or a list.
// https://playwright.dev/docs/aria-snapshots
import { collapseSpace, type Key, readKey } from "./key.ts";
import { type Line, outlineError, Scanner } from "./scanner.ts";

const CHILD_MODES = ["contain", "equal", "deep-equal"] as const;
const PROPERTIES = ["/children", "/placeholder", "/url"];

export interface Entry extends Key {
  readonly line: Line;
  /** The value of `text` or of a property. */
  readonly value: string;
  readonly properties: Entry[];
  readonly children: Entry[];
  childMode?: (typeof CHILD_MODES)[number];
}

/** A list that is being read. Its indentation is that of its first entry. */
interface Level {
  readonly parent: Entry;
  readonly outerIndent: number;
  indent?: number;
}

function createEntry(key: Key, line: Line, value = ""): Entry {
  return { ...key, line, value, properties: [], children: [] };
}

function bareKey(role: string): Key {
  return { role, name: null, states: new Map() };
}

/** The lines that are not blank, last first, so that `pop` gives the next. */
function linesOf(yaml: string): Line[] {
  return yaml
    .split(/\r\n?|\n/)
    .map((text, index) => ({ number: index + 1, indent: text.search(/\S/), text: text.trim() }))
    .filter(({ text }) => text !== "")
    .reverse();
}

function readPossiblyQuotedKey(scanner: Scanner): Key {
  const quoted = scanner.takeQuoted();
  if (quoted === null) return readKey(scanner);
  const inner = new Scanner(scanner.line, quoted);
  const key = readKey(inner);
  inner.expectEnd();
  return key;
}

/** The text after a colon, or `null` if a list may follow. A block of text takes its lines from `lines`. */
function readValue(scanner: Scanner, lines: Line[]): string | null {
  if (scanner.isDone) return null;
  const quoted = scanner.takeQuoted();
  if (quoted !== null) {
    scanner.expectEnd();
    return quoted;
  }
  const plain = scanner.rest.replace(/[ \t]#.*/s, "");
  if (!/^[|>][+-]?\s*$/.test(plain)) return plain;
  let block = "";
  while ((lines.at(-1)?.indent ?? -1) > scanner.line.indent) block += ` ${lines.pop()?.text}`;
  return block;
}

function parentOf(line: Line, levels: Level[]): Entry {
  while (line.indent <= levels[levels.length - 1].outerIndent) levels.pop();
  const level = levels[levels.length - 1];
  level.indent ??= line.indent;
  if (line.indent === level.indent) return level.parent;
  const cause =
    line.indent > level.indent
      ? "this is indented as a child, so the entry above has to end in a colon"
      : "this lines up with none of the entries above";
  throw outlineError(cause, line);
}

function addValue(parent: Entry, key: Key, line: Line, value: string | null): void {
  const { role } = key;
  if (role !== "text" && !PROPERTIES.includes(role)) {
    throw outlineError(`"${role}" is not a property. They are ${PROPERTIES.join(", ")}`, line);
  }
  if (value === null || key.name !== null || key.states.size > 0) throw outlineError(`write "- ${role}: value"`, line);
  const entry = createEntry(key, line, collapseSpace(value));
  if (role === "text") parent.children.push(entry);
  else if (role !== "/children") parent.properties.push(entry);
  else {
    parent.childMode = CHILD_MODES.find((mode) => mode === entry.value);
    if (!parent.childMode) throw outlineError(`/children is ${CHILD_MODES.join(" or ")}`, line);
  }
}

/** Returns an entry without a role, whose children are the top-level entries. */
export function parseOutline(yaml: string): Entry {
  const top = createEntry(bareKey(""), { number: 0, indent: -1, text: "" });
  const levels: Level[] = [{ parent: top, outerIndent: -1 }];
  const lines = linesOf(yaml);

  for (let line = lines.pop(); line !== undefined; line = lines.pop()) {
    const scanner: Scanner = new Scanner(line, line.text);
    if (scanner.isDone) continue;
    if (!scanner.take(/^-(?:[ \t]|$)/)) scanner.fail('an entry starts with "- "');
    const parent = parentOf(line, levels);
    const key = readPossiblyQuotedKey(scanner);
    const hasColon = scanner.take(/^:/) !== null;
    if (!hasColon) scanner.expectEnd();
    const value = hasColon ? readValue(scanner, lines) : null;

    if (key.role === "text" || key.role.startsWith("/")) {
      if (parent === top && key.role !== "text" && key.role !== "/children") {
        scanner.fail(`indent ${key.role} under the entry that it belongs to`);
      }
      addValue(parent, key, line, value);
      continue;
    }
    const entry = createEntry(key, line);
    parent.children.push(entry);
    if (value !== null) addValue(entry, bareKey("text"), line, value);
    else if (hasColon) levels.push({ parent: entry, outerIndent: line.indent });
  }
  return top;
}
