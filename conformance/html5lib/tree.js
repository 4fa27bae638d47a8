import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Document, parseDocument, parseFragment } from "tagwright/html";
import { dumpTree } from "../../test/support/dump-tree.js";
import { datCases } from "./files.js";

const NAMESPACES = { svg: "http://www.w3.org/2000/svg", math: "http://www.w3.org/1998/Math/MathML" };

function parse(input, context, scripting) {
  if (context === undefined) return parseDocument(input, { scripting });
  const [name, prefix] = context.split(" ").reverse();
  const element = prefix
    ? new Document().createElementNS(NAMESPACES[prefix], name)
    : new Document().createElement(name);
  return parseFragment(input, element, { scripting });
}

/** The cases that the suite's own list calls out of date. Where it only says that Chromium differs, they are run. */
function outOfDateCases(folder) {
  const list = join(folder, "..", "chromium-disagrees.json");
  const notes = existsSync(list) ? JSON.parse(readFileSync(list, "utf8")).cases : {};
  return Object.keys(notes).filter((name) => notes[name].startsWith("Out of date"));
}

/** A case passes if it does with scripting both off and on, unless it is for only one of those. */
export function* treeCases(folder) {
  const outOfDate = outOfDateCases(folder);
  for (const { name, sections } of datCases(folder)) {
    if (outOfDate.includes(name)) {
      yield { name, excluded: "they predate processing instructions" };
      continue;
    }
    const { data: input, document: expected, "document-fragment": context } = sections;
    const modes = [false, true].filter((scripting) => !((scripting ? "script-off" : "script-on") in sections));
    const trees = modes.map((scripting) => dumpTree(parse(input, context, scripting)));
    yield { name, input, expected, actual: trees.find((tree) => tree !== expected) ?? trees[0] };
  }
}
