import { parseDocument } from "../../src/html/index.ts";
import { dumpTree } from "../../test/support/dump-tree.js";
import { outcome, parseInChromium } from "../../test/support/html-outcome.js";
import { seededRandom } from "../../test/support/random.js";
import { randomContext } from "../../test/support/random-html.js";
import { EXPLAINED_HTML } from "../explained/html.js";
import { anyElementName, generateHtml } from "../generators/html.js";
import { difference } from "./compare.js";

/** Only the page's own document has scripting on, and it is in quirks mode. A fragment's scripts never run. */
const WITH_SCRIPTING = [() => parseDocument("", { scripting: true }), () => document];

/** Trees and their markup are Chromium's, as documents and as fragments. */
export const html = {
  generate(seed) {
    const random = seededRandom(seed);
    const markup = generateHtml(random);
    if (random.chance(0.6)) return { html: markup };
    const context = random.chance(0.8)
      ? randomContext(random)
      : ["http://www.w3.org/1999/xhtml", anyElementName(random)];
    return { html: markup, context, ...random.pick([{}, {}, {}, { quirks: true }, { scripting: true }]) };
  },
  check(input) {
    const [ours, theirs] = input.scripting ? WITH_SCRIPTING : [parseDocument, parseInChromium];
    return difference(outcome(ours, dumpTree, input), outcome(theirs, dumpTree, input));
  },
  explained: EXPLAINED_HTML,
};
