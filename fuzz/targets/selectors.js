import { parseDocument } from "../../src/html/index.ts";
import { answer } from "../../test/css/support/answer.ts";
import { PAGE, SHADOW_PAGE } from "../../test/css/support/cases.ts";
import { Random, randomForm, randomTree } from "../../test/css/support/generate.ts";
import { dumpTree } from "../../test/support/dump-tree.js";
import { parseInChromium } from "../../test/support/html-outcome.js";
import { seededRandom } from "../../test/support/random.js";
import { EXPLAINED_SELECTORS } from "../explained/selectors.js";
import { generateHtml } from "../generators/html.js";
import { generateSelector } from "../generators/selectors.js";
import { difference } from "./compare.js";

/** Parsing costs more than matching, so this many seeds in a row share a page. */
const SEEDS_A_PAGE = 50;

function pageOf(number) {
  const random = new Random(number);
  if (random.oneIn(8)) return SHADOW_PAGE;
  const soup = () => random.several(3, 6, () => generateHtml(seededRandom(random.below(2 ** 31))).slice(0, 300));
  const body = random.pick([() => PAGE, () => randomTree(random, 3), () => randomForm(random, 2), soup])();
  return `${random.pick(["<!doctype html>", ""])}${body}<div>${randomTree(random, 2)}</div>`;
}

function parseBoth(html) {
  const [ours, theirs] = [parseDocument(html), parseInChromium(html)];
  // Trees that differ are the concern of the html target. Validity can still be compared, on an empty page.
  return dumpTree(ours) === dumpTree(theirs) ? { html, ours, theirs } : { ...parseBoth(""), html };
}

function placeToAsk(document, inElement) {
  if (document.querySelector("div")?.shadowRoot) return "shadow root";
  return inElement && document.body?.lastElementChild ? "element" : "document";
}

let parsed = {};

/** Selectors are valid when Chromium says so, and match what they match there. */
export const selectors = {
  generate(seed) {
    const random = seededRandom(seed);
    const html = pageOf(Math.floor(seed / SEEDS_A_PAGE));
    return {
      selector: generateSelector(random),
      html,
      inElement: random.chance(0.3),
      everyElement: random.chance(0.1),
    };
  },
  check({ selector, html, inElement, everyElement }) {
    if (parsed.html !== html) parsed = parseBoth(html);
    const trial = { selectors: [selector], from: placeToAsk(parsed.theirs, inElement), everyElement };
    return difference(answer(parsed.ours, trial)[0], answer(parsed.theirs, trial)[0]);
  },
  explained: EXPLAINED_SELECTORS,
};
