import { afterAll, expect, test } from "vitest";
import { parseDocument } from "../../src/html/index.ts";
import { openChromium } from "../support/chromium.js";
import { dumpTree } from "../support/dump-tree.js";
import { seededRandom } from "../support/random.js";
import { randomOperations } from "./random-operations.js";

const STEPS = 40;

const chromium = await openChromium();
afterAll(chromium.close);

test("random DOM calls return, throw and change what they do in Chromium", async () => {
  const seeds = Array.from({ length: 600 }, (_, index) => index);
  const parse = '(html) => new DOMParser().parseFromString(html, "text/html")';
  const run = `(seed) => (${randomOperations})(${parse}, ${dumpTree}, (${seededRandom})(seed), ${STEPS})`;
  const logs = JSON.parse(await chromium.page.evaluate(`JSON.stringify([${seeds}].map(${run}))`));
  for (const seed of seeds) {
    expect(randomOperations(parseDocument, dumpTree, seededRandom(seed), STEPS), `seed ${seed}`).toEqual(logs[seed]);
  }
});
