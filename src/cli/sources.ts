// Turns the files and folders that were named into the list of pages to read.
import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { sep } from "node:path";
import { systemReason } from "./failure.ts";
import { nameFromBytes, pathOf } from "./file-names.ts";
import { displayName, STANDARD_INPUT } from "./input.ts";

export interface Source {
  readonly file: string;
  /** In bytes. Only an ordinary file has one, and only an ordinary file can be read ahead of its turn, or twice. */
  readonly size?: number;
  /** Why a folder gave no pages. It is kept in the list, so that it is reported in its turn. */
  readonly problem?: string;
}

export interface Inputs {
  readonly sources: readonly Source[];
  /** Whether output has to say which file it is about. A folder counts, however few pages it has today. */
  readonly several: boolean;
}

interface Entry {
  readonly name: string;
  readonly kind: Pick<Dirent, "isFile" | "isDirectory">;
}

const HTML_NAME = /\.(?:html?|xhtml)$/i;
/** macOS leaves one of these beside each file that it copies to another system. It holds only metadata. */
const APPLE_DOUBLE = "._";

function statOf(file: string): Stats | undefined {
  try {
    return statSync(pathOf(file));
  } catch {
    // Reading it will fail too, and say why.
    return undefined;
  }
}

/** A folder's entries, or none if links have led to it before. That is what ends a loop. */
function unseenEntries(folder: string, seen: Set<string>): Entry[] {
  const realPath = realpathSync.native(pathOf(folder), "latin1");
  if (seen.has(realPath)) return [];
  seen.add(realPath);
  const entries = readdirSync(pathOf(folder), { withFileTypes: true, encoding: "buffer" });
  // By code unit, which is the same on every system and in every locale.
  return entries.map((kind) => ({ name: nameFromBytes(kind.name), kind })).sort((a, b) => (a.name < b.name ? -1 : 1));
}

function* walk(folder: string, seen: Set<string>): Generator<Source> {
  let entries: Entry[] = [];
  try {
    entries = unseenEntries(folder, seen);
  } catch (error) {
    const reason = systemReason(error);
    if (reason === undefined) throw error;
    yield { file: folder, problem: `${displayName(folder)}: ${reason}` };
  }
  // Not join(), which would drop "link/.." and so name another place.
  const prefix = folder.endsWith(sep) || folder.endsWith("/") ? folder : folder + sep;
  for (const { name, kind } of entries) {
    const isHtml = HTML_NAME.test(name) && !name.startsWith(APPLE_DOUBLE);
    if (kind.isFile() && !isHtml) continue;
    const file = prefix + name;
    const stats = statOf(file);
    if (stats?.isDirectory() ?? kind.isDirectory()) yield* walk(file, seen);
    // A named pipe is passed over, since reading it could wait for ever. A broken link is kept, to be reported.
    else if (isHtml && (stats === undefined || stats.isFile())) yield { file, size: stats?.size };
  }
}

function pagesIn(folder: string): Source[] {
  const pages = [...walk(folder, new Set())];
  if (pages.length > 0) return pages;
  return [{ file: folder, problem: `${displayName(folder)}: has no .html, .htm or .xhtml files, at any depth` }];
}

/** With no names, the one source is standard input. */
export function listInputs(names: readonly string[]): Inputs {
  let several = names.length > 1;
  const sources = (names.length > 0 ? names : [STANDARD_INPUT]).flatMap((file): Source[] => {
    const stats = file === STANDARD_INPUT ? undefined : statOf(file);
    if (!stats?.isDirectory()) return [{ file, size: stats?.isFile() ? stats.size : undefined }];
    several = true;
    return pagesIn(file);
  });
  return { sources, several };
}
