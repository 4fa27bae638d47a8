import { parseDocument } from "tagwright/html";
import { datCases } from "./files.js";

export function* encodingCases(folder) {
  for (const { name, sections } of datCases(folder, "latin1")) {
    const actual = parseDocument(Buffer.from(sections.data, "latin1")).characterSet.toLowerCase();
    yield { name, input: sections.data, expected: sections.encoding.toLowerCase(), actual };
  }
}
