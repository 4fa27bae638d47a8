import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export function* filesIn(folder, extension, encoding = "utf8") {
  for (const file of readdirSync(folder).sort()) {
    if (file.endsWith(extension)) yield { file, text: readFileSync(join(folder, file), encoding) };
  }
}

const HEADING = /^#(errors|new-errors|document-fragment|document|script-on|script-off|encoding)(?:\n|$)/m;

/** The cases of the `.dat` files in a folder: each one's name, and its sections by heading. */
export function* datCases(folder, encoding) {
  for (const { file, text } of filesIn(folder, ".dat", encoding)) {
    for (const [index, body] of text
      .split(/^#data\n/m)
      .slice(1)
      .entries()) {
      const [data, ...rest] = body.split(HEADING);
      const sections = { data: data.replace(/\n$/, "") };
      for (let at = 0; at < rest.length; at += 2) sections[rest[at]] = rest[at + 1].replace(/\n+$/, "");
      yield { name: `${file}#${index + 1}`, sections };
    }
  }
}
