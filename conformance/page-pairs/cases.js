import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseDocument } from "tagwright/html";

function sitesIn(directory) {
  if (!existsSync(directory) || !statSync(directory).isDirectory()) return [];
  return readdirSync(directory).filter((site) => existsSync(join(directory, site, "cases.json")));
}

export const isPagePairs = (directory) => sitesIn(directory).length > 0;

/** The answers were found by text, so no selector may see any. */
function maskText(document) {
  for (const element of document.querySelectorAll("*")) {
    for (const node of element.childNodes) {
      if (node.nodeType === node.TEXT_NODE) node.data = node.data.replace(/\S/g, "x");
    }
  }
}

/** Yields `{ site, element, page, answers }`: an element of the old page, and those of the new that count as it. */
export function* pairCases(directory) {
  for (const site of sitesIn(directory)) {
    const read = (name) => readFileSync(join(directory, site, name), "utf8");
    const [before, page] = ["old.html", "new.html"].map((name) => parseDocument(read(name)));
    maskText(page);
    const [old, current] = [before, page].map((document) => [...document.querySelectorAll("*")]);
    for (const each of JSON.parse(read("cases.json"))) {
      const answers = each.kind === "gone" ? [] : each.new.map((index) => current[index]);
      yield { site, element: old[each.old], page, answers };
    }
  }
}
