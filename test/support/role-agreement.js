// Puts pages to Chromium's accessibility tree and to our engine, in the browser and in Node.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ensureChromium } from "../../scripts/chromium.js";
import { askEngine, COMPARED_ROLES, Comparison } from "./role-comparison.js";
import { listElements } from "./role-elements.js";
import { engineExpression, engineInNode } from "./role-engine.js";
import { askChromium } from "./role-oracle.js";
import { openStaticTab } from "./role-page.js";

const CACHE = join(tmpdir(), "tagwright-accessibility-trees");

/** Chromium's answers depend on the page, on Chromium itself and on how it is asked. */
function cacheFileOf(html) {
  const hash = createHash("sha256").update(html);
  hash.update(String(statSync(ensureChromium()).mtimeMs));
  for (const file of ["role-oracle.js", "role-page.js", "role-elements.js"]) {
    hash.update(readFileSync(new URL(file, import.meta.url)));
  }
  return join(CACHE, `${hash.digest("hex")}.json`);
}

async function cached(html, ask) {
  const file = cacheFileOf(html);
  if (!existsSync(file)) {
    mkdirSync(CACHE, { recursive: true });
    // Renamed into place, so that an interrupted run leaves no half-written answer.
    writeFileSync(`${file}.${process.pid}`, JSON.stringify(await ask()));
    renameSync(`${file}.${process.pid}`, file);
  }
  return JSON.parse(readFileSync(file, "utf8"));
}

/** A `Comparison` for each of `sides`, over `pages` of `{ name, html }`. Chromium starts only if it is needed. */
export async function compareWithChromium(pages, sides = ["browser", "node"]) {
  const comparisons = Object.fromEntries(sides.map((side) => [side, new Comparison()]));
  const engine = engineInNode();
  const askInPage = `JSON.stringify((${askEngine})(
    ${engineExpression()}, document, (${listElements})(document), ${JSON.stringify(COMPARED_ROLES)}))`;
  let tab;
  let loaded;

  async function tabShowing(html) {
    tab ??= await openStaticTab();
    if (loaded !== html) await tab.load(html);
    loaded = html;
    return tab;
  }

  try {
    for (const { name, html } of pages) {
      const theirs = await cached(html, async () => askChromium(await tabShowing(html)));
      const document = engine.parseDocument(html);
      const elements = listElements(document);
      for (const side of sides) {
        const ours =
          side === "node"
            ? askEngine(engine, document, elements, COMPARED_ROLES)
            : JSON.parse(await (await tabShowing(html)).evaluate(askInPage));
        comparisons[side].addPage(name, elements, theirs, ours);
      }
    }
  } finally {
    await tab?.close();
  }
  return comparisons;
}
