// The role and name cases of web-platform-tests. We are held to those that Chromium's own accessibility tree passes.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { listElements } from "../../test/support/role-elements.js";
import { engineExpression, engineInNode } from "../../test/support/role-engine.js";
import { askChromium } from "../../test/support/role-oracle.js";
import { openStaticTab } from "../../test/support/role-page.js";
import { casesAmong } from "./cases.js";

/** Without a browser there is no layout, and only a small cascade. */
const SHARE_NEEDED_IN_NODE = 0.97;

/** It runs on both sides, so it names nothing outside itself. An exception fails its own case, not the run. */
function ourAnswers({ getRole, getName }, elements, indexes) {
  return indexes.map((index) => {
    try {
      return { role: getRole(elements[index]), name: getName(elements[index]) };
    } catch (error) {
      return { role: `threw ${error}`, name: `threw ${error}` };
    }
  });
}

/** A `{ file, title, expected, chromium, browser, node }` for each case: the last three are what each answered. */
async function answerCases(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".html"));
  const engine = engineInNode();
  const pageEngine = engineExpression();
  const results = [];
  const tab = await openStaticTab();
  try {
    for (const file of files.sort()) {
      const html = readFileSync(join(folder, file), "utf8");
      const elements = listElements(engine.parseDocument(html));
      const cases = [...casesAmong(elements)];
      const indexes = cases.map(({ index }) => index);
      await tab.load(html);
      const chromium = await askChromium(tab);
      if (chromium.length !== elements.length) throw new Error(`Chromium builds another tree from ${file}.`);
      const browser = await tab.evaluate(`(${ourAnswers})(${pageEngine}, (${listElements})(document), [${indexes}])`);
      const node = ourAnswers(engine, elements, indexes);
      for (const [at, { index, title, expected, read }] of cases.entries()) {
        const answers = { chromium: read(chromium[index]), browser: read(browser[at]), node: read(node[at]) };
        results.push({ file, title, expected, ...answers });
      }
    }
  } finally {
    await tab.close();
  }
  return results;
}

function judge(results, side, place, shareNeeded) {
  const misses = results.filter((result) => result[side] !== result.expected);
  const passed = results.length - misses.length;
  const isEnough = passed >= results.length * shareNeeded;
  for (const { file, title, expected, [side]: actual } of misses) {
    const difference = `expected ${JSON.stringify(expected)}, got ${JSON.stringify(actual)}`;
    console.log(`${isEnough ? "missed" : "FAILED"} in ${place} ${file}: ${title}: ${difference}`);
  }
  console.log(`wpt-aria in ${place}: ${passed} of ${results.length}`);
  if (isEnough && misses.length > 0) {
    console.log(`  ${misses.length} missed, counted neither way: ${shareNeeded * 100}% must pass`);
  }
  return { passed, failed: isEnough ? 0 : misses.length };
}

/** Prints the outcome, and returns a `{ passed, failed }` for Chromium and one for Node. */
export async function runWptAria(folder) {
  const results = await answerCases(folder);
  const required = results.filter(({ chromium, expected }) => chromium === expected);
  console.log(`wpt-aria: Chromium's own accessibility tree passes ${required.length} of ${results.length}`);
  for (const { file, title, expected, chromium } of results) {
    if (chromium !== expected) console.log(`  left out ${file}: ${title}: Chromium says ${JSON.stringify(chromium)}`);
  }
  return [judge(required, "browser", "Chromium", 1), judge(required, "node", "Node", SHARE_NEEDED_IN_NODE)];
}
