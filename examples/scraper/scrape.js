// A scraper that is taught once, and goes on working after a redesign:
//   node examples/scraper/scrape.js learn PAGE STORE name=LOCATOR…
//   node examples/scraper/scrape.js read PAGE STORE
import { readFileSync, writeFileSync } from "node:fs";
import { parseDocument } from "tagwright/html";
import { getLocators, locate, relocate } from "tagwright/selector";

const [command, pagePath, storePath, ...fields] = process.argv.slice(2);

function learn(page, field) {
  const [, name, locator] = /^([^=]*)=?(.*)/s.exec(field);
  const element = locate(page, locator);
  if (!element) throw new Error(`Nothing in ${pagePath} matches ${locator}.`);
  return [name, getLocators(element)];
}

try {
  if (!["learn", "read"].includes(command) || !storePath) {
    throw new Error("Usage: scrape.js learn PAGE STORE name=LOCATOR…, and then scrape.js read PAGE STORE");
  }
  const page = parseDocument(readFileSync(pagePath));
  if (command === "learn") {
    writeFileSync(storePath, JSON.stringify(Object.fromEntries(fields.map((field) => learn(page, field))), null, 2));
  }
  for (const [name, locators] of Object.entries(JSON.parse(readFileSync(storePath, "utf8")))) {
    console.log(`${name}: ${relocate(page, locators)?.textContent.trim() ?? "(no longer on the page)"}`);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
